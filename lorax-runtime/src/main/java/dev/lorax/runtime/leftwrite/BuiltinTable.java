package dev.lorax.runtime.leftwrite;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parent of every top level. It is built when a program first needs a built-in as a value, or {@code THIS}. */
final class BuiltinTable {
    static final Environment ALL = new Environment();

    static {
        add("pt", CheckedClosure.ANY_NUMBER);
        add("ptln", CheckedClosure.ANY_NUMBER);
        add("println", CheckedClosure.ANY_NUMBER);
        add("ptenv", CheckedClosure.ANY_NUMBER);
        for (String name : List.of("length", "toArray", "toList", "exists", "penv", "pptr", "explore")) {
            add(name, 1);
        }
        for (String name : List.of("lGet", "lDel", "lPrep", "lApp")) {
            add(name, 2);
        }
        add("lIns", 3);
    }

    private BuiltinTable() {}

    /** One lambda serves all, since each costs a class at start-up. */
    private static void add(String name, int parameters) {
        ALL.put(name, new CheckedClosure(name, parameters, given -> call(name, given)));
    }

    private static @Nullable Object call(String name, @Nullable Object[] given) {
        return switch (name) {
            case "pt" -> Builtins.pt(given);
            case "ptln", "println" -> Builtins.ptln(given);
            case "ptenv" -> Builtins.ptenv(given);
            case "length" -> Builtins.length(given[0]);
            case "toArray" -> Builtins.toArray(given[0]);
            case "toList" -> Builtins.toList(given[0]);
            case "exists" -> Builtins.exists(given[0]);
            case "penv" -> Builtins.penv(given[0]);
            case "pptr" -> Builtins.pptr(given[0]);
            case "explore" -> Builtins.explore(given[0]);
            case "lGet" -> Builtins.lGet(given[0], given[1]);
            case "lDel" -> Builtins.lDel(given[0], given[1]);
            case "lPrep" -> Builtins.lPrep(given[0], given[1]);
            case "lApp" -> Builtins.lApp(given[0], given[1]);
            case "lIns" -> Builtins.lIns(given[0], given[1], given[2]);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
