package org.seriation.constraints;

/**
 * A rule on whole groups, which are numbered by their {@link Rules}. Either one group stands <em>together</em>, or every
 * member of {@code later} is at least {@code gap} places after every member of {@code group}.
 */
public record GroupRule(int group, int later, int gap) {
    static GroupRule together(int group) {
        return new GroupRule(group, group, 0);
    }

    public boolean isTogether() {
        return gap == 0;
    }
}
