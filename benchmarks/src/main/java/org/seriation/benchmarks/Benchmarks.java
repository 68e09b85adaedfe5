package org.seriation.benchmarks;

import java.io.IOException;
import java.util.List;

/** Runs the benchmark that its first argument names, and prints Markdown. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException {
        switch (argument(arguments, 0, "")) {
            case "cost" -> SolverSpeed.costInProducts();
            case "ojalgo" -> SolverSpeed.againstBackend("ojalgo", 200);
            case "ortools" -> SolverSpeed.againstBackend("ortools", 2000);
            case "birkhoff" -> SolverSpeed.againstBirkhoff();
            case "refinement" -> Recovery.print();
            case "bounds" -> Proofs.print(List.of(arguments).subList(1, arguments.length));
            case "tables" -> MunsingenTables.print(number(arguments, 1, 40), argument(arguments, 2, "fista"));
            case "figure5" -> MarkovFigures.figure5(number(arguments, 1, 1));
            case "figure6" -> MarkovFigures.figure6(argument(arguments, 1, "ortools"));
            default -> {
                System.err.println("Name one of the benchmarks in benchmarks/README.md.");
                System.exit(2);
            }
        }
    }

    private static String argument(String[] arguments, int index, String otherwise) {
        return index < arguments.length ? arguments[index] : otherwise;
    }

    private static int number(String[] arguments, int index, int otherwise) {
        return index < arguments.length ? Integer.parseInt(arguments[index]) : otherwise;
    }
}
