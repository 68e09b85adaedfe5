package org.seriation.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
        name = "seriate",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        headerHeading = "Examples:%n",
        header = {
            "  seriate solve finds.csv",
            "  seriate solve finds.csv --constraints strata.txt --report finds.html",
            "  seriate recover finds.csv",
            "  seriate score finds.csv --order published.txt",
            "  seriate solve --help"
        },
        synopsisHeading = "%nUsage: ",
        description = "Puts objects in a line so that similar ones are close.",
        parameterListHeading = "%n",
        commandListHeading = "%nCommands:%n")
public final class Main {
    /** The commands as help lists them. To add one, name it here and in {@link #command}. */
    private static final List<String> COMMANDS =
            List.of("solve", "recover", "score", "compare", "inspect", "export", "generate", "plugins", "completion");

    private Main() {}

    /** Runs a command and exits with its code. */
    public static void main(String[] arguments) {
        // Picocli would otherwise load converters for types that no flag has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(Terminal.system(), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        if (arguments.length > 0 && arguments[0].equals("help")) {
            return arguments.length > 1 ? run(terminal, arguments[1], "--help") : run(terminal, "--help");
        }
        try {
            // Reading a command's annotations takes time, so only the one that is asked for is built.
            boolean known = arguments.length > 0 && COMMANDS.contains(arguments[0]);
            return execute(parser(known ? List.of(arguments[0]) : COMMANDS).parseArgs(arguments), terminal);
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError failure) {
            return Failures.report(failure, terminal);
        }
    }

    static CommandLine wholeParser() {
        return parser(COMMANDS);
    }

    private static Action command(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "recover" -> new RecoverCommand();
            case "score" -> new ScoreCommand();
            case "compare" -> new CompareCommand();
            case "inspect" -> new InspectCommand();
            case "export" -> new ExportCommand();
            case "generate" -> new GenerateCommand();
            case "plugins" -> new PluginsCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalStateException(name);
        };
    }

    private static CommandLine parser(List<String> commands) {
        CommandLine parser = new CommandLine(new Main());
        for (String name : commands) {
            parser.addSubcommand(name, command(name));
        }
        // The list of commands should show what each does, and not the first of its examples.
        parser.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, Main::commandList);
        return Values.register(parser).setExpandAtFiles(false);
    }

    private static String commandList(Help help) {
        Map<String, String> purposes = new LinkedHashMap<>();
        help.subcommands()
                .forEach((name, command) ->
                        purposes.put(name, command.commandSpec().usageMessage().description()[0]));
        return help.createTextTable(purposes).toString();
    }

    private static int execute(ParseResult parsed, Terminal terminal) throws IOException {
        for (CommandLine line : parsed.asCommandLineList()) {
            if (line.isUsageHelpRequested()) {
                line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, FlagGroups::render);
                terminal.print(out -> out.write(line.getUsageMessage(Ansi.OFF)));
                return ExitCode.OK;
            }
            if (line.isVersionHelpRequested()) {
                terminal.print(out -> out.write("seriate " + version() + "\n"));
                return ExitCode.OK;
            }
        }
        CommandLine chosen = (parsed.hasSubcommand() ? parsed.subcommand() : parsed)
                .commandSpec()
                .commandLine();
        if (chosen.getCommand() instanceof Action action) {
            return action.run(terminal, parsed.originalArgs());
        }
        throw new ParameterException(chosen, "name a command: " + String.join(", ", COMMANDS));
    }

    private static String version() {
        String version = Main.class.getModule().isNamed()
                ? Main.class.getModule().getDescriptor().rawVersion().orElse(null)
                : Main.class.getPackage().getImplementationVersion();
        return Objects.requireNonNullElse(version, "(unpackaged)");
    }
}
