package company;

import static dev.lorax.runtime.Lists.join;
import static dev.lorax.runtime.Trees.values;

import dev.lorax.runtime.Lists;
import dev.lorax.runtime.LoraxException;
import dev.lorax.runtime.LoraxSource;
import dev.lorax.runtime.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** Generated from {@code payroll.lrx}. Edit that file, not this one. */
public final class Payroll {
    private Payroll() {}

    /**
     * Writes the names, best paid first, and gives the size of the file.
     *
     * <p>From {@code payroll.lrx}, line 8.
     *
     * @param firm {@code tree<Employee>}
     * @param file {@code String}
     * @return {@code long}
     */
    public static long export(Tree<Staff.Employee> firm, String file) {
        try {
            List<Staff.Employee> all = values(firm);
            all.sort(Comparator.comparingInt(e -> -e.pay()));
            Path path = Path.of(file);
            Files.writeString(path, join(Lists.map(all, Staff::title), "\n").toString());
            return Files.size(path);
        } catch (IOException e2) {
            throw LoraxException.from(e2);
        }
    }

    /** Ties this class to its source, for fault reports, debuggers and the Lorax files that use it. */
    @LoraxSource(
            version = 1,
            file = "payroll.lrx",
            lines = {"29:8 31:9 32:10 33:11 34:12 35:13"},
            declarations = {"long export(tree<company.Staff.Employee> firm, java.lang.String file) {}"})
    private interface LoraxOrigin {}
}
