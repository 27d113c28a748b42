package dev.lorax.tests.random.ast;

import java.util.List;

/** An expression of a generated program. */
public sealed interface Expr {
    /** A boxed primitive, the text of a string, or null. */
    record Constant(Object value) implements Expr {}

    record Read(Variable variable) implements Expr {}

    /**
     * An operator or a library function. Besides their own signs, {@code ?:}, {@code ()} and {@code --} stand for a
     * choice, a call of a function value and a detachment; {@code %%} for the {@code %} of integers; and {@code (int)} for a cast.
     *
     * @param on the type of the first operand
     */
    record Operation(String name, Type on, List<Expr> operands) implements Expr {
        public Operation(String name, Type on, Expr... operands) {
            this(name, on, List.of(operands));
        }
    }

    /** A conversion that the text does not show, such as that of a value to a lone node. */
    record Implicit(Expr operand, Type to) implements Expr {}

    record Field(Expr owner, Type ownerType, int index) implements Expr {}

    /** The operator is empty for a plain assignment. */
    record Assign(Expr place, String operator, Expr value) implements Expr {}

    record Step(Expr place, String operator, boolean isPrefix) implements Expr {}

    record TreeLiteral(Expr value, List<Expr> children, int writtenDegree) implements Expr {}

    /** A tuple, a record, a case, a list, or a dict, whose items are keys and values by turns. */
    record Aggregate(Type type, List<Expr> items) implements Expr {}

    /** A body that only returns a value is written as that value. */
    record Lambda(List<Variable> parameters, boolean showsTypes, Type result, List<Stmt> body) implements Expr {}

    record RoutineName(Routine routine) implements Expr {}

    record Call(Routine routine, List<Expr> arguments) implements Expr {}

    record Switch(Expr subject, List<Arm> arms) implements Expr {}

    record InstanceOf(Expr subject, Pattern pattern) implements Expr {}

    /** An exception. */
    record New(Type type) implements Expr {}
}
