package dev.lorax.tests.random.generator;

import dev.lorax.tests.random.ast.Routine;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What code may refer to at the place that is being generated. */
final class Scope {
    /** What {@code return} gives here; null among the file-level variables. */
    final Routine routine;

    final boolean isInLoop;

    private final List<Variable> visible;
    private final Set<String> declaredHere = new HashSet<>();

    Scope(List<Variable> visible, Routine routine, boolean isInLoop) {
        this.visible = new ArrayList<>(visible);
        this.routine = routine;
        this.isInLoop = isInLoop;
    }

    Scope block() {
        return new Scope(visible, routine, isInLoop);
    }

    Scope loop() {
        return new Scope(visible, routine, true);
    }

    Scope body(Routine function) {
        Scope inner = new Scope(visible, function, false);
        function.parameters().forEach(inner::declare);
        return inner;
    }

    /** This very block, to which declarations can be added on trial. */
    Scope copy() {
        Scope copy = block();
        copy.declaredHere.addAll(declaredHere);
        return copy;
    }

    /** For an initialiser: whether it sees its own variable or an outer one of that name is left open. */
    Scope without(Variable variable) {
        Scope rest = block();
        rest.visible.removeIf(other -> other.name.equals(variable.name));
        return rest;
    }

    List<Variable> variables(Predicate<Type> test) {
        return visible.stream().filter(variable -> test.test(variable.type)).toList();
    }

    boolean hasTypeParameter() {
        return !variables(Type.PARAMETER::equals).isEmpty();
    }

    /** A variable that may hide an outer one, but none of type {@code T}, whose values cannot be made up. */
    Variable invent(Dice dice, Type type, int degree) {
        String name = dice.pick(!type.is("func") && dice.oneIn(10) ? Names.VARIABLES_OF_DATA : Names.VARIABLES);
        boolean isTaken = declaredHere.contains(name)
                || variables(Type.PARAMETER::equals).stream().anyMatch(other -> other.name.equals(name));
        return isTaken ? invent(dice, type, degree) : new Variable(name, type, degree);
    }

    List<Variable> inventParameters(Dice dice, List<Type> types, boolean mayHaveDegrees) {
        Scope head = block();
        return types.stream()
                .map(type -> head.declare(
                        head.invent(dice, type, mayHaveDegrees ? Types.degree(dice, type) : Variable.ANY_DEGREE)))
                .toList();
    }

    Variable declare(Variable variable) {
        visible.removeIf(other -> other.name.equals(variable.name));
        visible.add(variable);
        declaredHere.add(variable.name);
        return variable;
    }
}
