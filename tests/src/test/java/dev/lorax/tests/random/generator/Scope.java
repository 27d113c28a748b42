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
    /**
     * The jumps that are allowed.
     *
     * @param routine what {@code return} leaves; null among the file-level variables, and in a switch expression
     * @param yielded what {@code yield} gives, or null
     */
    record Exits(Routine routine, Type yielded, boolean canBreak, boolean canContinue) {}

    final Exits exits;

    private final List<Variable> visible;
    private final Set<String> declaredHere = new HashSet<>();

    private Scope(List<Variable> visible, Exits exits) {
        this.visible = new ArrayList<>(visible);
        this.exits = exits;
    }

    static Scope file() {
        return new Scope(List.of(), new Exits(null, null, false, false));
    }

    Scope block() {
        return new Scope(visible, exits);
    }

    /** An inner block that also sees what a pattern has bound. */
    Scope with(List<Variable> bound) {
        Scope inner = block();
        bound.forEach(inner::declare);
        return inner.block();
    }

    Scope loop() {
        return jumping(true, true);
    }

    Scope jumping(boolean canBreak, boolean canContinue) {
        return new Scope(visible, new Exits(exits.routine, exits.yielded, canBreak, canContinue));
    }

    Scope yielding(Type type) {
        return new Scope(visible, new Exits(null, type, false, false));
    }

    /** Where expressions are made of literals, as far as they can be. */
    Scope constants() {
        return new Scope(variables(Type.PARAMETER::equals), exits);
    }

    Scope body(Routine function) {
        Scope inner = new Scope(visible, new Exits(function, null, false, false));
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

    boolean sees(String name) {
        return visible.stream().anyMatch(variable -> variable.name.equals(name));
    }

    boolean hasTypeParameter() {
        return !variables(Type.PARAMETER::equals).isEmpty();
    }

    Variable invent(Dice dice, Type type) {
        return invent(dice, type, Variable.ANY_DEGREE);
    }

    /** A variable that may hide an outer one, but none of type {@code T}, whose values cannot be made up. */
    Variable invent(Dice dice, Type type, int degree) {
        String name = dice.pick(!type.is("func") && dice.oneIn(10) ? Names.VARIABLES_OF_DATA : Names.VARIABLES);
        boolean isTaken = declaredHere.contains(name)
                || variables(Type.PARAMETER::equals).stream().anyMatch(other -> other.name.equals(name));
        return isTaken ? invent(dice, type, degree) : new Variable(name, type, degree);
    }

    /** Declares a variable whose name a pattern can bind. */
    Variable bind(Dice dice, Type type, Variable.Kind kind) {
        String name = invent(dice, type).name;
        return Character.isLowerCase(name.charAt(0)) && !name.matches("default|throw")
                ? declare(new Variable(name, type, Variable.ANY_DEGREE, kind))
                : bind(dice, type, kind);
    }

    /** Whether many more names can be declared here. */
    boolean hasRoom() {
        return declaredHere.size() < Names.VARIABLES.size() / 2;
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
