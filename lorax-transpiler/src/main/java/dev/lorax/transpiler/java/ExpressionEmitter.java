package dev.lorax.transpiler.java;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.type.ReferenceType;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.Literals;
import dev.lorax.transpiler.java.syntax.LocalNames;
import dev.lorax.transpiler.java.syntax.Nodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds each expression in its plainest form. {@link Uses} adds what a context needs. */
final class ExpressionEmitter implements Expr.Visitor<Expression> {
    private final Emission emission;
    private final Imports imports;
    private final LocalNames locals;
    private final Uses uses;
    private final Operators operators;
    private final Aggregates aggregates;
    private final Lambdas lambdas;
    private final Calls calls;
    private final Builtins builtins;
    private final @Nullable Parts parts;

    /** The function is null for the value of a field. */
    ExpressionEmitter(Emission emission, LocalNames locals, @Nullable FunctionSymbol function) {
        this.emission = emission;
        this.imports = emission.imports;
        this.locals = locals;
        this.uses = new Uses(emission, locals, this);
        this.operators = new Operators(uses);
        this.aggregates = new Aggregates(emission, uses);
        this.lambdas = new Lambdas(emission, locals, uses);
        this.calls = new Calls(emission, uses, lambdas);
        this.builtins = new Builtins(emission, locals, uses, calls);
        this.parts = function == null ? null : new Parts(emission, locals, uses, function);
    }

    Uses uses() {
        return uses;
    }

    /** An expression where Java knows the type that is wanted, and so needs no type arguments. */
    Expression withTarget(Expr value) {
        if (value instanceof Expr.Builtin builtin) {
            return builtins.build(builtin, true);
        } else if (value instanceof Expr.Call call) {
            return calls.call(call, true);
        }
        return value instanceof Expr.JavaCall call ? calls.javaCall(call, true) : value.accept(this);
    }

    @Override
    public Expression constant(Expr.Constant constant) {
        return constant.spelling() != null
                ? new IntegerLiteralExpr(constant.spelling())
                : Literals.of(constant.value(), imports);
    }

    @Override
    public Expression local(Expr.LocalRef reference) {
        Local local = reference.local();
        Expression name = new NameExpr(locals.of(local));
        if (!locals.isCell(local)) {
            return name;
        }
        return local.type() instanceof Primitive
                ? new ArrayAccessExpr(name, Literals.integer(0))
                : new FieldAccessExpr(name, "value");
    }

    @Override
    public Expression global(Expr.GlobalRef reference) {
        Global global = reference.global();
        return global.owner().equals(emission.unit.name()) && !locals.hides(global.javaName())
                ? new NameExpr(global.javaName())
                : new FieldAccessExpr(imports.scope(global.owner()), global.javaName());
    }

    @Override
    public Expression unary(Expr.Unary unary) {
        if (unary.operand() instanceof Expr.Binary test && test.operator().opposite() != null) {
            return Exprs.not(test).accept(this);
        }
        return new UnaryExpr(
                uses.inferred(unary.operand()),
                unary.type() == Primitive.BOOL ? UnaryExpr.Operator.LOGICAL_COMPLEMENT : UnaryExpr.Operator.MINUS);
    }

    @Override
    public Expression binary(Expr.Binary binary) {
        return operators.binary(binary);
    }

    @Override
    public Expression conditional(Expr.Conditional choice) {
        return new ConditionalExpr(
                uses.stored(choice.condition()),
                branch(choice.then(), choice.otherwise()),
                branch(choice.otherwise(), choice.then()));
    }

    private Expression branch(Expr branch, Expr other) {
        boolean takesOthersType = Exprs.isNullConstant(branch) && !Exprs.isNullConstant(other);
        return takesOthersType || branch instanceof Expr.Convert ? branch.accept(this) : uses.inferred(branch);
    }

    @Override
    public Expression convert(Expr.Convert convert) {
        Expr operand = convert.operand();
        return switch (convert.kind()) {
            case WIDEN, UP, UNBOX -> uses.cast(convert.type(), uses.inferred(operand));
            case CAST ->
                uses.cast(convert.type(), operand instanceof Expr.Lambda ? operand.accept(this) : uses.exact(operand));
            case EXPECTED -> operand.accept(this);
            case RETYPE ->
                emission.runtimeCall("Values", "retype", uses.inferred(operand))
                        .setTypeArguments(imports.typeArguments(List.of(convert.type())));
        };
    }

    @Override
    public Expression assign(Expr.Assign assign) {
        return operators.assign(assign.target().accept(this), assign);
    }

    @Override
    public Expression step(Expr.Step step) {
        String name = (step.isPrefix() ? "PREFIX_" : "POSTFIX_") + (step.isIncrement() ? "INCREMENT" : "DECREMENT");
        return new UnaryExpr(step.target().accept(this), UnaryExpr.Operator.valueOf(name));
    }

    @Override
    public Expression sequence(Expr.Sequence sequence) {
        throw new IllegalArgumentException("lowering leaves no statements inside expressions");
    }

    @Override
    public Expression call(Expr.Call call) {
        return calls.call(call, false);
    }

    @Override
    public Expression apply(Expr.Apply apply) {
        return parts != null && Parts.isPart(apply) ? parts.call(apply) : calls.apply(apply);
    }

    @Override
    public Expression lambda(Expr.Lambda lambda) {
        return lambdas.build(lambda, !(lambda.type() instanceof Type.Function));
    }

    @Override
    public Expression builtin(Expr.Builtin builtin) {
        return builtins.build(builtin, false);
    }

    @Override
    public Expression construct(Expr.Construct construct) {
        return aggregates.construct(construct);
    }

    @Override
    public Expression variant(Expr.Variant variant) {
        Expression owner = imports.scope(((EnumType) variant.type()).className());
        String name = variant.chosen().className().simpleName();
        return variant.operands().isEmpty()
                ? new FieldAccessExpr(owner, name)
                : Nodes.call(
                        owner,
                        name,
                        variant.operands().stream().map(uses::stored).toList());
    }

    @Override
    public Expression instanceOf(Expr.InstanceOf test) {
        ReferenceType type = (ReferenceType) imports.boxed(test.tested());
        InstanceOfExpr built = new InstanceOfExpr(uses.inferred(test.operand()), type);
        return test.variable() == null
                ? built
                : built.setPattern(new TypePatternExpr(
                        new NodeList<>(), type.clone(), new SimpleName(locals.declare(test.variable()))));
    }

    @Override
    public Expression bind(Expr.Bind bind) {
        throw new IllegalArgumentException("lowering places the variables of patterns");
    }

    @Override
    public Expression yielding(Expr.Yielding yielding) {
        throw new IllegalArgumentException("lowering leaves no statements inside expressions");
    }

    @Override
    public Expression field(Expr.Field field) {
        return aggregates.field(field);
    }

    @Override
    public Expression with(Expr.With with) {
        return aggregates.with(with);
    }

    @Override
    public Expression javaCall(Expr.JavaCall call) {
        return calls.javaCall(call, false);
    }

    @Override
    public Expression javaField(Expr.JavaField field) {
        return new FieldAccessExpr(
                field.receiver() == null ? imports.scope(field.owner()) : uses.exact(field.receiver()), field.name());
    }
}
