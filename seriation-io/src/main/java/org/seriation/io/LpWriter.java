package org.seriation.io;

import org.seriation.api.Rows;
import org.seriation.api.SparseProgram;
import org.seriation.io.text.Figures;

/** Writes the CPLEX LP format, in lines short enough for every reader. */
final class LpWriter {
    private static final int LINE_WIDTH = 120;

    private final ModelText text;
    private final SparseProgram program;
    private final EntryGroups terms;
    private final StringBuilder line = new StringBuilder();
    private boolean firstTerm;

    LpWriter(ModelText text) {
        this.text = text;
        this.program = text.program();
        this.terms = EntryGroups.byRow(program.rows());
    }

    void write() {
        text.line("\\ " + text.legend());
        text.line("Minimize");
        writeObjective();
        text.line("Subject To");
        Rows rows = program.rows();
        for (int row = 0; row < rows.count(); row++) {
            writeRow(row, rows.lower(row), rows.upper(row));
        }
        text.line("Bounds");
        for (int variable = 0; variable < program.variables(); variable++) {
            text.line(" " + bounds(text.variable(variable), program.lower(variable), program.upper(variable)));
        }
        text.line("End");
    }

    private void writeObjective() {
        open("cost:");
        // Readers number variables as they meet them, so zero costs are written too.
        for (int variable = 0; variable < program.variables(); variable++) {
            term(program.linear(variable), text.variable(variable));
        }
        if (!program.isLinear()) {
            open("+ [");
            // The bracket is halved, and an entry off the diagonal stands for two.
            program.forEachQuadraticEntry((i, j, q) -> {
                if (i == j) {
                    // SCIP refuses a space between the caret and the 2.
                    term(2 * q, text.variable(i) + " ^2");
                } else {
                    term(4 * q, text.variable(j) + " * " + text.variable(i));
                }
            });
            append("] / 2");
        }
        endLine();
    }

    private void writeRow(int row, double lower, double upper) {
        String name = text.row(row);
        if (lower == upper) {
            writeRelation(row, name, "=", lower);
        } else if (Double.isFinite(lower) && Double.isFinite(upper)) {
            // Readers disagree on the syntax of a range.
            writeRelation(row, name + "_lower", ">=", lower);
            writeRelation(row, name + "_upper", "<=", upper);
        } else if (Double.isFinite(lower)) {
            writeRelation(row, name, ">=", lower);
        } else if (Double.isFinite(upper)) {
            writeRelation(row, name, "<=", upper);
        }
    }

    private void writeRelation(int row, String name, String relation, double limit) {
        open(name + ":");
        if (terms.isEmpty(row)) {
            term(0, text.variable(0));
        }
        terms.forEach(row, (same, column, value) -> term(value, text.variable(column)));
        append(relation + " " + Figures.exact(limit));
        endLine();
    }

    private static String bounds(String name, double lower, double upper) {
        if (lower == upper) {
            return name + " = " + Figures.exact(lower);
        }
        if (Double.isFinite(upper)) {
            String least = Double.isFinite(lower) ? Figures.exact(lower) : "-inf";
            return least + " <= " + name + " <= " + Figures.exact(upper);
        }
        return Double.isFinite(lower) ? name + " >= " + Figures.exact(lower) : name + " free";
    }

    private void open(String opening) {
        append(opening);
        firstTerm = true;
    }

    private void term(double coefficient, String factors) {
        String sign = coefficient < 0 ? "- " : firstTerm ? "" : "+ ";
        append(sign + Figures.exact(Math.abs(coefficient)) + " " + factors);
        firstTerm = false;
    }

    private void append(String words) {
        if (line.length() + words.length() >= LINE_WIDTH) {
            endLine();
            line.append("  ");
        }
        line.append(' ').append(words);
    }

    private void endLine() {
        text.line(line.toString());
        line.setLength(0);
    }
}
