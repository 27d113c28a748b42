package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.jvm.Constraints.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Infers the type arguments of one call of a Java method. It makes the choices that {@code javac} makes in the usual
 * cases, and then verifies them, so that it errs only by refusing.
 */
public final class JavaInference {
    private record Subtyping(Type sub, Type sup) {}

    private final JavaTypes types;
    private final List<TypeVariable> unknowns;
    private final Constraints required;
    private final Constraints preferred;
    private final List<Subtyping> requirements = new ArrayList<>();
    private final Map<TypeVariable, Type> fixed = new HashMap<>();

    public JavaInference(JavaTypes types, List<TypeVariable> unknowns) {
        this.types = types;
        this.unknowns = unknowns;
        this.required = new Constraints(types, unknowns);
        this.preferred = new Constraints(types, unknowns);
    }

    /** Requires one type to extend another; false if that cannot be. */
    public boolean require(Type sub, Type sup) {
        requirements.add(new Subtyping(sub, sup));
        return required.isSubtype(sub, sup);
    }

    /** Notes the target type. Unlike a requirement, it need not be met. */
    public void prefer(Type result, Type wanted) {
        preferred.isSubtype(result, wanted);
    }

    public boolean hasUnknowns(Type type) {
        return type.contains(part -> part instanceof TypeVariable v && unknowns.contains(v) && !fixed.containsKey(v));
    }

    /** Settles the unknowns in a type for good, as a lambda's parameters need. */
    public Type settle(Type type) {
        solve().forEach((unknown, solution) -> {
            if (type.contains(unknown::equals)) {
                fixed.put(unknown, solution);
            }
        });
        return type.substitute(fixed);
    }

    /** A type with what is settled filled in. */
    public Type soFar(Type type) {
        return type.substitute(fixed);
    }

    /** A type with what the evidence suggests filled in, and wildcards for the rest. */
    public Type guess(Type type) {
        Map<TypeVariable, Type> guesses = fromEvidence(new HashMap<>(fixed));
        unknowns.forEach(unknown -> guesses.putIfAbsent(unknown, Type.Wildcard.ANY));
        return type.substitute(guesses);
    }

    /**
     * The class of a type, with the arguments that the bound of an unknown asks for: after {@code () -> new
     * TreeSet<>()}, {@code TreeSet<Object>} becomes {@code TreeSet<T>} for {@code C extends Collection<T>}. Null if the
     * type will do as it is.
     */
    public @Nullable Type refit(Type found, Type unknown) {
        ClassInfo info = found instanceof Type.JavaClass made ? types.classes().find(made.name()) : null;
        if (info == null || info.typeParameters().isEmpty() || !(unknown instanceof TypeVariable variable)) {
            return null;
        }
        Type bound = guess(types.upperBounds(variable).get(0));
        Type generic = new Type.JavaClass(info.name(), List.copyOf(info.typeParameters()));
        JavaInference arguments = new JavaInference(types, info.typeParameters());
        arguments.prefer(generic, bound);
        return types.isSubtype(found, bound) ? null : generic.substitute(arguments.solve());
    }

    /** Whether the solution would be another without the target type. */
    public boolean dependsOnTarget() {
        JavaInference alone = new JavaInference(types, unknowns);
        requirements.forEach(pair -> alone.require(pair.sub, pair.sup));
        return !alone.solve().equals(solve());
    }

    /** Whether an unknown is the common supertype of unlike types, for which Java has a name that nobody can write. */
    public boolean joinsTypes() {
        Map<TypeVariable, Type> solution = solve();
        return unknowns.stream().anyMatch(unknown -> {
            List<Type> lowerBounds = known(required, unknown, Relation.LOWER_BOUND, solution);
            return required.bounds(unknown, Relation.EQUAL).isEmpty()
                    && lowerBounds.stream().distinct().count() > 1
                    && !lowerBounds.contains(solution.get(unknown));
        });
    }

    /** False where nothing decides an unknown such as {@code T extends Comparable<T>}, so that no type will do. */
    public boolean isWithinBounds() {
        Map<TypeVariable, Type> solution = solve();
        return unknowns.stream().allMatch(unknown -> types.isWithinBounds(unknown, solution));
    }

    /** The solution as type arguments that a package can write; none if it cannot. */
    public List<Type> typeArguments(String packageName) {
        Map<TypeVariable, Type> solution = solve();
        List<Type> arguments =
                unknowns.stream().map(unknown -> unknown.substitute(solution)).toList();
        boolean areWritable = isWithinBounds()
                && arguments.stream()
                        .allMatch(type -> types.denotable(type, packageName).equals(type));
        return areWritable ? arguments : List.of();
    }

    /** Whether the best solution meets all that was required, and the declared bounds. */
    public boolean holds() {
        Map<TypeVariable, Type> solution = solve();
        return requirements.stream().allMatch(pair -> isSubtype(pair.sub, pair.sup, solution))
                && unknowns.stream()
                        .allMatch(unknown -> !hasEvidence(unknown) || types.isWithinBounds(unknown, solution));
    }

    private boolean hasEvidence(TypeVariable unknown) {
        return !required.bounds(unknown, Relation.EQUAL).isEmpty()
                || !required.bounds(unknown, Relation.LOWER_BOUND).isEmpty();
    }

    private boolean isSubtype(Type sub, Type sup, Map<TypeVariable, Type> solution) {
        return types.isSubtype(sub.substitute(solution), sup.substitute(solution));
    }

    public Map<TypeVariable, Type> solve() {
        Map<TypeVariable, Type> solution = fromEvidence(new HashMap<>(fixed));
        for (TypeVariable unknown : unknowns) {
            if (!solution.containsKey(unknown)) {
                Type bound = types.upperBounds(unknown).get(0).substitute(solution);
                solution.put(unknown, bound.contains(unknowns::contains) ? types.erase(bound) : bound);
                fromEvidence(solution);
            }
        }
        return solution;
    }

    private Map<TypeVariable, Type> fromEvidence(Map<TypeVariable, Type> solution) {
        Constraints implied = new Constraints(types, unknowns);
        for (boolean progress = true; progress; ) {
            progress = false;
            for (TypeVariable unknown : unknowns) {
                Type choice = solution.containsKey(unknown) ? null : choose(unknown, solution, implied);
                if (choice != null) {
                    solution.put(unknown, choice);
                    types.upperBounds(unknown).forEach(bound -> implied.isSubtype(choice, bound));
                    progress = true;
                }
            }
        }
        return solution;
    }

    private @Nullable Type choose(TypeVariable unknown, Map<TypeVariable, Type> solution, Constraints implied) {
        List<Type> choices = known(required, unknown, Relation.EQUAL, solution);
        choices.addAll(known(implied, unknown, Relation.EQUAL, solution));
        List<Type> lowerBounds = known(required, unknown, Relation.LOWER_BOUND, solution);
        known(preferred, unknown, Relation.EQUAL, solution).stream()
                .filter(wanted -> lowerBounds.stream().allMatch(lower -> types.isSubtype(lower, wanted)))
                .forEach(choices::add);
        lowerBounds.stream().reduce(types::commonSupertype).ifPresent(choices::add);
        choices.addAll(known(preferred, unknown, Relation.LOWER_BOUND, solution));
        choices.addAll(known(required, unknown, Relation.UPPER_BOUND, solution));
        choices.addAll(known(preferred, unknown, Relation.UPPER_BOUND, solution));
        return choices.isEmpty() ? null : choices.get(0);
    }

    private List<Type> known(
            Constraints from, TypeVariable unknown, Relation relation, Map<TypeVariable, Type> solution) {
        List<Type> known = new ArrayList<>();
        for (Type bound : from.bounds(unknown, relation)) {
            Type filled = bound.substitute(solution);
            if (!filled.contains(unknowns::contains)) {
                known.add(filled);
            }
        }
        return known;
    }
}
