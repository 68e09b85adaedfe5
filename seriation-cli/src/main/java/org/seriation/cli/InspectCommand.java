package org.seriation.cli;

import java.io.IOException;
import java.util.List;
import org.seriation.io.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Show how an input is read: each guess, its reason, and the flag that overrides it.",
        header = {"  seriate inspect finds.csv", "  seriate inspect releves.xlsx --sheet 2 --transpose"})
final class InspectCommand implements Action {
    @Mixin
    final InputOptions input = new InputOptions();

    @Override
    public int run(Terminal terminal, List<String> arguments) throws IOException {
        Inspection inspection = input.inspect(terminal);
        terminal.print(inspection::write);
        if (inspection.refusal().isPresent()) {
            throw inspection.refusal().get();
        }
        return ExitCode.OK;
    }
}
