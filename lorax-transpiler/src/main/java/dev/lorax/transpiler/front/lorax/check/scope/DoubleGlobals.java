package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.lorax.check.type.Numerals;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.source.Name;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The file-level {@code var}s that start as a {@code float} literal, and in which their own file stores a
 * {@code double}. Their types are needed before the functions are checked, so a copy of the file is checked on trial.
 */
public final class DoubleGlobals {
    private final FileScope file;
    private final Set<Name> found;
    private boolean isSettled;

    /** Those of a copy on trial are the original's, as far as they have been found. */
    DoubleGlobals(FileScope file, @Nullable DoubleGlobals original) {
        this.file = file;
        this.found = original == null ? new HashSet<>() : original.found;
        this.isSettled = original != null;
    }

    public boolean has(Declarator variable) {
        DeclaredGlobal global = file.global(variable.name().text());
        if (global == null
                || !global.syntax.name().equals(variable.name())
                || !Numerals.leavesPrecisionOpen(variable)) {
            return false;
        } else if (!isSettled) {
            isSettled = true;
            for (int known = -1; known < found.size(); ) {
                known = found.size();
                file.workspace().driver.check(file.copyOnTrial());
            }
        }
        return found.contains(variable.name());
    }

    public void note(Global stored) {
        for (DeclaredGlobal global : file.globals()) {
            Name name = global.syntax.name();
            if (stored.owner().equals(file.className()) && stored.javaName().equals(file.javaName(name))) {
                found.add(name);
            }
        }
    }
}
