package dev.lorax.tests.random.generator;

import dev.lorax.tests.random.ast.Expr;
import dev.lorax.tests.random.ast.Pattern;
import dev.lorax.tests.random.ast.Type;
import dev.lorax.tests.random.ast.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Makes patterns, and gathers the variables that they bind. */
final class Patterns {
    final List<Variable> bound = new ArrayList<>();

    private final Dice dice;
    private final Function<Type, Expr> constants;
    private final Scope names;

    /**
     * @param constants gives something to compare a value with, or null
     * @param names where the bound names are declared; null if nothing may be bound
     */
    Patterns(Dice dice, Function<Type, Expr> constants, Scope names) {
        this.dice = dice;
        this.constants = constants;
        this.names = names;
    }

    /** A pattern that tests something, if the type allows. */
    Pattern testing(Type type, int depth) {
        Pattern made = type.is("tree") ? node(type, depth) : value(type, depth);
        return mayBind(type) && !made.equals(Pattern.ANY) && dice.oneIn(6) ? new Pattern.As(made, bind(type)) : made;
    }

    /** Takes whatever has that case, or is that record or tuple. */
    Pattern whole(Type type) {
        return new Pattern.Parts(type, type.parts().stream().map(this::anything).toList());
    }

    Pattern anything(Type type) {
        return mayBind(type) && !dice.oneIn(3) ? new Pattern.Name(bind(type), type.is("tree")) : Pattern.ANY;
    }

    private Pattern part(Type type, int depth) {
        if (depth > 0 && dice.oneIn(2)) {
            return testing(type, depth - 1);
        }
        return type.is("tree") && mayBind(type) && dice.oneIn(2) ? new Pattern.Name(bind(type), false) : anything(type);
    }

    private Pattern value(Type type, int depth) {
        Expr constant = constants.apply(type);
        Type owner = type.isEnum() ? dice.pick(type.enumeration().cases) : type;
        if (constant != null) {
            return new Pattern.Equal(constant);
        } else if (owner.isRecord() && !(type.isEnum() && type.enumeration().isPlain()) && dice.oneIn(10)) {
            return new Pattern.Typed(owner, !owner.isCase() && mayBind(owner) ? bind(owner) : null);
        }
        return owner.hasFields()
                ? new Pattern.Parts(
                        owner,
                        owner.parts().stream().map(field -> part(field, depth)).toList())
                : Pattern.ANY;
    }

    private Pattern node(Type type, int depth) {
        if (dice.oneIn(8)) {
            return new Pattern.Equal(new Expr.Constant(null));
        }
        Pattern value = dice.oneIn(type.last().isEnum() ? 4 : 2) ? anything(type.last()) : value(type.last(), depth);
        if (!value.equals(Pattern.ANY) && !(value instanceof Pattern.Name) && dice.oneIn(3)) {
            return new Pattern.Holding(value);
        }
        return new Pattern.Shape(
                value,
                dice.several(0, dice.oneIn(6) ? 3 : 2, () -> part(type, depth)),
                dice.oneIn(3) ? anything(Type.list(type)) : null);
    }

    /** A name of type {@code T} could not be hidden again. */
    private boolean mayBind(Type type) {
        return names != null && names.hasRoom() && !type.equals(Type.PARAMETER);
    }

    private Variable bind(Type type) {
        Variable variable = names.bind(dice, type, Variable.Kind.MATCHED);
        bound.add(variable);
        return variable;
    }
}
