package org.seriation.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** Lays out a command's flags under headings, with those that a newcomer needs first. */
final class FlagGroups {
    /** A list this short is read at a glance, and needs no headings. */
    private static final int FEW = 10;

    private static final List<Group> GROUPS = List.of(
            new Group("Start with", "--order --constraints --kind --criterion --output --report"),
            new Group(
                    "The problem",
                    "--method --shape --groups --similarity --transform --neighbours --start --truth"
                            + " --random-constraints"),
            new Group("Effort", "--time-limit --refine --bound --resamples --runs --no-warm-up --seed --threads"),
            new Group("Output", "--format --reordered --plot --plot-type --keep-columns --carry-columns --quiet"),
            new Group("Choosing rows and columns", "--sheet --columns --ignore --label-column --transpose"),
            new Group(
                    "If the input is misread",
                    "--header --labels --edge-list --delimiter --decimal --encoding --input-format"),
            new Group(
                    "The relaxation",
                    "--formulation --solver --network --mu --tolerance --rounding --columns-of-y"
                            + " --projection-iterations"));

    private record Group(String heading, String flags) {}

    private FlagGroups() {}

    /** Returns the flags' part of the help. A flag of no group comes last. */
    static String render(Help help) {
        List<OptionSpec> left = new ArrayList<>(help.commandSpec().options());
        if (left.size() <= FEW) {
            return help.optionList();
        }
        StringBuilder text = new StringBuilder();
        for (Group group : GROUPS) {
            List<OptionSpec> members = new ArrayList<>();
            for (String flag : group.flags().split(" ", -1)) {
                OptionSpec option = help.commandSpec().optionsMap().get(flag);
                if (option != null) {
                    members.add(option);
                }
            }
            left.removeAll(members);
            text.append(section(group.heading(), members, help));
        }
        return text + section("Other", left, help);
    }

    private static String section(String heading, List<OptionSpec> options, Help help) {
        return options.isEmpty()
                ? ""
                : help.createHeading("%n%s:%n", heading) + help.optionListExcludingGroups(options);
    }
}
