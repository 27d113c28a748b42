package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The locals that cannot be assigned, or only once. */
public final class Finals {
    private final Set<Local> all = new HashSet<>();
    private final Set<Local> matched = new HashSet<>();

    /** Those that were declared without a value, and cannot have got one yet. */
    private Set<Local> blank = new HashSet<>();

    public void add(Local local, boolean isBlank) {
        all.add(local);
        if (isBlank) {
            blank.add(local);
        }
    }

    public void addMatched(Local local) {
        all.add(local);
        matched.add(local);
    }

    public boolean contains(Local local) {
        return all.contains(local);
    }

    /** Whether a pattern has bound it. */
    public boolean isMatched(Local local) {
        return matched.contains(local);
    }

    /** Notes an assignment, and tells whether it is allowed. */
    public boolean assign(Local local) {
        return blank.remove(local) || !all.contains(local);
    }

    /** Checks code that may run more than once, and so can give none of those outside it a value. */
    public <T> T repeated(Supplier<T> check) {
        Set<Local> outside = blank;
        blank = new HashSet<>();
        T checked = check.get();
        blank = outside;
        return checked;
    }

    /** Starts on pieces of code of which at most one runs. */
    public Alternatives alternatives() {
        return new Alternatives();
    }

    /** Each piece may assign what was blank before them all. */
    public final class Alternatives {
        private final Set<Local> before = Set.copyOf(blank);

        private Alternatives() {}

        public Stmt.Block check(Supplier<Stmt.Block> piece) {
            Set<Local> after = blank;
            blank = new HashSet<>(before);
            Stmt.Block checked = piece.get();
            List<Stmt> statements = checked.statements();
            Stmt last = statements.isEmpty() ? checked : statements.get(statements.size() - 1);
            if (!(last instanceof Stmt.Return || last instanceof Stmt.Throw)) {
                after.retainAll(blank);
            }
            blank = after;
            return checked;
        }
    }
}
