package ${package};

import dev.lorax.runtime.Tree;
import java.util.List;

/** Calls the class {@link Company}, which the build generates from {@code company.lrx}. */
public final class Report {
    private Report() {}

    /** Gives a line for each of the boss's direct reports, with what that team costs. */
    public static List<String> teams(Tree<Company.Employee> boss) {
        return boss.children().stream()
                .map(team -> team.get().name() + ": " + Company.payroll(team))
                .toList();
    }
}
