package dev.lorax.transpiler.java.syntax;

import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.JavaNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The Java names of one function's variables and labels. Java lets no local hide another, so an inner one gets
 * {@code _} appended, and a temporary a number.
 */
public final class LocalNames {
    private final Unit unit;
    private final Set<String> authorsNames;
    private final Map<Object, String> names = new HashMap<>();
    private final Set<Local> cells = new HashSet<>();
    private final Set<String> inScope = new HashSet<>();
    private final List<String> declared = new ArrayList<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    /** For code that declares none of the author's variables. */
    public LocalNames(Unit unit) {
        this(unit, Set.of());
    }

    /** No made-up name takes one of the author's, so that as many of those as possible stay as they are. */
    public LocalNames(Unit unit, Set<String> authorsNames) {
        this.unit = unit;
        this.authorsNames = authorsNames;
    }

    /** The names that the author gave to the variables of a function. */
    public static Set<String> authorsNames(Member.Function function) {
        Set<String> names = new HashSet<>();
        Consumer<Local> note = local -> {
            if (!local.isTemporary()) {
                names.add(local.name());
            }
        };
        function.parameters().forEach(note);
        Walk.eachDeclared(function.body(), note);
        return names;
    }

    public String declareCell(Local local) {
        cells.add(local);
        return declare(local);
    }

    public String declare(Local local) {
        String wish = local.name();
        String name = local.isTemporary()
                ? numbered(wish)
                : JavaNames.free(
                        wish,
                        candidate ->
                                isTaken(candidate) || (!candidate.equals(wish) && authorsNames.contains(candidate)));
        return enter(local, name);
    }

    public String declare(Stmt.Label label) {
        return enter(label, numbered(label.name()));
    }

    /** A name for a variable that has no counterpart in the IR. */
    public String declare(String wish) {
        return enter(new Object(), numbered(wish));
    }

    private String numbered(String wish) {
        String stem = JavaNames.free(wish, name -> false);
        String name = stem;
        int number = inScope.contains(stem) ? lastNumbers.getOrDefault(stem, 1) : 1;
        while (isTaken(name) || authorsNames.contains(name)) {
            name = stem + ++number;
        }
        lastNumbers.put(stem, number);
        return name;
    }

    private boolean isTaken(String name) {
        return inScope.contains(name) || JavaNames.hidesClass(name, unit.name().nestedName());
    }

    private String enter(Object symbol, String name) {
        names.put(symbol, name);
        inScope.add(name);
        declared.add(name);
        return name;
    }

    /** Builds something whose declarations end with it. */
    public <T> T scoped(Supplier<T> build) {
        int outer = declared.size();
        T built = build.get();
        List<String> ended = declared.subList(outer, declared.size());
        ended.forEach(inScope::remove);
        ended.clear();
        return built;
    }

    public String of(Object localOrLabel) {
        return Objects.requireNonNull(names.get(localOrLabel));
    }

    public boolean isNamed(Local local) {
        return names.containsKey(local);
    }

    /** The type of the Java variable, which may be a cell or a box. */
    public Type javaType(Local local) {
        Type type = local.type();
        if (isCell(local)) {
            return type instanceof Primitive
                    ? new Type.JavaArray(type)
                    : Type.JavaClass.of(ClassName.runtime("Ref"), type);
        }
        return local.isBoxed() ? JavaView.reference(type) : type;
    }

    public boolean isCell(Local local) {
        return cells.contains(local);
    }

    public boolean hides(String fieldName) {
        return inScope.contains(fieldName);
    }
}
