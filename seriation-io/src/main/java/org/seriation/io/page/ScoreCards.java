package org.seriation.io.page;

import org.seriation.Result;
import org.seriation.Score;
import org.seriation.io.terminal.Printable;
import org.seriation.io.text.Figures;

/** A result's scores, each with a plain sentence on what it means. */
final class ScoreCards {
    private ScoreCards() {}

    static void add(Page page, Result result) {
        page.add("<dl class=\"scores\">\n");
        Score score = result.criterion();
        String name = Printable.criterion(score.name());
        page.card(name, Figures.significant(score.value(), 6), meaning(score.name()) + " Lower is better.");
        if (score.lowerBound().isPresent()) {
            page.card(
                    "Lower bound",
                    Figures.significant(score.lowerBound().getAsDouble(), 6),
                    "No order " + (result.constraints().isEmpty() ? "" : "that keeps every constraint ")
                            + "has a lower " + name + " than this."
                            + (score.loose() ? " With --bound tight it would be higher." : ""));
            gap(page, score, result.brokenConstraints().isEmpty());
            score.attained()
                    .ifPresent(
                            share -> page.card(
                                    "Attained",
                                    Printable.share(share),
                                    "How much of the way from a random order's mean score down to the bound this order has come."));
        }
        page.card(
                "R-score",
                result.rScore().isPresent() ? Figures.grouped(result.rScore().getAsLong()) : "not counted",
                "How often similarity rises on a step away from the diagonal. Zero is a perfect band.");
        result.kendallTau()
                .ifPresent(tau -> page.card(
                        "Kendall's tau",
                        Figures.fixed(tau, 3),
                        "Agreement with the true order: 1 is the same order, 0 is no better than chance."));
        page.add("</dl>\n");
    }

    private static String meaning(String criterion) {
        return switch (criterion) {
            case "two-sum" -> "Each pair's similarity times the square of its distance in the order, added up.";
            case "linear" -> "Each pair's similarity times its distance in the order, added up.";
            case "path" -> "The distances between neighbours, added up.";
            case "bandwidth" -> "The most places between two objects with any similarity.";
            case "robinson" -> "How often an object is further from a nearer one in the order than from one beyond it.";
            default -> "The value that the plugin gives this order.";
        };
    }

    private static void gap(Page page, Score score, boolean feasible) {
        String name = "Gap to the bound";
        double gap = score.gap().orElseThrow();
        if (!feasible && gap == 0) {
            page.card(name, "n/a", "This order breaks constraints, so the bound does not apply to it.");
        } else if (score.optimal()) {
            page.card(
                    name,
                    "0%",
                    "This order is proved to have the least " + Printable.criterion(score.name()) + " possible.");
        } else {
            page.card(
                    name,
                    Figures.significant(100 * gap, 3) + "%",
                    gap >= 1
                            ? "The bound is too loose to judge the order by."
                            : "At most this much could be gained. The bound may be loose, so the best order may be far closer.");
        }
    }
}
