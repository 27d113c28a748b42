package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An expression. Chains make these trees deep, so nothing may compare, hash or print them. */
public sealed interface Expr {
    Type type();

    /** The place to blame if this very operation faults. */
    Span span();

    /** The expressions directly below, in the order of evaluation. Statements inside are not among them. */
    List<Expr> operands();

    Expr withOperands(List<Expr> operands);

    <R> R accept(Visitor<R> visitor);

    /** One method a node and no defaults, so that a new node cannot be forgotten. */
    interface Visitor<R> {
        R constant(Constant constant);

        R local(LocalRef local);

        R global(GlobalRef global);

        R unary(Unary unary);

        R binary(Binary binary);

        R conditional(Conditional conditional);

        R convert(Convert convert);

        R assign(Assign assign);

        R step(Step step);

        R sequence(Sequence sequence);

        R call(Call call);

        R apply(Apply apply);

        R lambda(Lambda lambda);

        R builtin(Builtin builtin);

        R construct(Construct construct);

        R variant(Variant variant);

        R instanceOf(InstanceOf test);

        R bind(Bind bind);

        R yielding(Yielding yielding);

        R field(Field field);

        R with(With with);

        R javaCall(JavaCall call);

        R javaField(JavaField field);
    }

    /** An expression with no operands. */
    sealed interface Leaf extends Expr {
        @Override
        default List<Expr> operands() {
            return List.of();
        }

        @Override
        default Expr withOperands(List<Expr> operands) {
            return this;
        }
    }

    /**
     * A boxed primitive, a Java string, or null.
     *
     * @param spelling an integer as a Java literal, where the author's way of writing it says more than plain digits
     */
    record Constant(
            @Nullable Object value,
            Type type,
            Span span,
            @Nullable String spelling) implements Leaf {
        public Constant(@Nullable Object value, Type type, Span span) {
            this(value, type, span, null);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    record LocalRef(Local local, Span span) implements Leaf {
        @Override
        public Type type() {
            return local.type();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.local(this);
        }
    }

    /** A file-level variable. The first use of a foreign one, which is another file's, runs that file's initialisers. */
    record GlobalRef(Global global, boolean isForeign, Span span) implements Leaf {
        public GlobalRef(Global own, Span span) {
            this(own, false, span);
        }

        @Override
        public Type type() {
            return global.type();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.global(this);
        }
    }

    /** The negation of a number or a {@code bool}. */
    record Unary(Expr operand, Type type, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Unary(operands.get(0), type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unary(this);
        }
    }

    /** An operation that cannot fault. */
    record Binary(BinaryOperator operator, Expr left, Expr right, Type type, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Binary(operator, operands.get(0), operands.get(1), type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.binary(this);
        }
    }

    record Conditional(Expr condition, Expr then, Expr otherwise, Type type, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Conditional(operands.get(0), operands.get(1), operands.get(2), type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.conditional(this);
        }
    }

    /** The same value as another type. */
    record Convert(Kind kind, Expr operand, Type type, Span span) implements Expr {
        public enum Kind {
            /** To a larger primitive. */
            WIDEN,
            /** To a supertype or a box. */
            UP,
            UNBOX,
            /** To any other primitive, or to a subtype that the value is known to have. */
            CAST,
            /** To a type that differs only in how Java spells the trees inside. */
            RETYPE,
            /** To a type that Java already sees: another name for the same class, or what it expects of a lambda. */
            EXPECTED
        }

        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Convert(kind, operands.get(0), type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.convert(this);
        }
    }

    /** Stores in a local, a global or a Java field, and gives what it stored. */
    record Assign(Expr target, Expr value, Span span) implements Expr {
        @Override
        public Type type() {
            return target.type();
        }

        @Override
        public List<Expr> operands() {
            List<Expr> operands = new ArrayList<>(target.operands());
            operands.add(value);
            return operands;
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            int last = operands.size() - 1;
            return new Assign(target.withOperands(operands.subList(0, last)), operands.get(last), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assign(this);
        }
    }

    /** Adds or takes 1 in a local or a global, and gives the new value if it is a prefix, else the old. */
    record Step(Expr target, boolean isIncrement, boolean isPrefix, Span span) implements Leaf {
        @Override
        public Type type() {
            return target.type();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.step(this);
        }
    }

    /** Runs statements, and then gives a value that may use what they declare. */
    record Sequence(List<Stmt> statements, Expr value, Type type, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(value);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Sequence(statements, operands.get(0), type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sequence(this);
        }
    }

    record Call(FunctionSymbol function, List<Type> typeArguments, List<Expr> operands, Type type, Span span)
            implements Expr {
        @Override
        public Expr withOperands(List<Expr> arguments) {
            return new Call(function, typeArguments, arguments, type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** Calls the first operand, a function value, with the others. */
    record Apply(List<Expr> operands, Type type, Span span) implements Expr {
        @Override
        public Expr withOperands(List<Expr> others) {
            return new Apply(others, type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.apply(this);
        }
    }

    /** A closure, whose type is a function type or a Java interface. It shares the variables that it captures. */
    record Lambda(List<Local> parameters, Stmt.Block body, Type type, Span span) implements Leaf {
        public Lambda withBody(Stmt.Block other) {
            return new Lambda(parameters, other, type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lambda(this);
        }
    }

    record Builtin(Operation operation, List<Expr> operands, Type type, Span span) implements Expr {
        @Override
        public Expr withOperands(List<Expr> arguments) {
            return new Builtin(operation, arguments, type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.builtin(this);
        }
    }

    /** A tuple or a record, from its fields. */
    record Construct(List<Expr> operands, Type type, Span span) implements Expr {
        @Override
        public Expr withOperands(List<Expr> fields) {
            return new Construct(fields, type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.construct(this);
        }
    }

    /** A value of an enum, from one of its cases and the fields of that. */
    record Variant(RecordType chosen, List<Expr> operands, Span span) implements Expr {
        @Override
        public Type type() {
            return Objects.requireNonNull(chosen.owner());
        }

        @Override
        public Expr withOperands(List<Expr> fields) {
            return new Variant(chosen, fields, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variant(this);
        }
    }

    /**
     * Whether a value is of a class.
     *
     * @param variable holds the value if so. Only lowering sets it, since it knows where Java's rules of scope agree
     */
    record InstanceOf(Expr operand, Type tested, @Nullable Local variable, Span span) implements Expr {
        @Override
        public Type type() {
            return Primitive.BOOL;
        }

        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new InstanceOf(operands.get(0), tested, variable, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.instanceOf(this);
        }
    }

    /** Gives true, and makes a variable that never changes, for the code that can only run after it. */
    record Bind(Local local, Expr value, Span span) implements Expr {
        @Override
        public Type type() {
            return Primitive.BOOL;
        }

        @Override
        public List<Expr> operands() {
            return List.of(value);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Bind(local, operands.get(0), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.bind(this);
        }
    }

    /** Runs statements until one of them is a {@link Stmt.Yield}. Control leaves them in no other way but by an exception. */
    record Yielding(Stmt.Block body, Type type, Span span) implements Leaf {
        public Yielding withValues(UnaryOperator<Expr> change, Type changed) {
            return new Yielding(
                    Flow.replaceYields(body, give -> List.of(new Stmt.Yield(change.apply(give.value()), give.span()))),
                    changed,
                    span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.yielding(this);
        }
    }

    /** A field of a tuple or a record. */
    record Field(Expr owner, int index, Type type, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(owner);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Field(operands.get(0), index, type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.field(this);
        }
    }

    /** A copy of a tuple or a record, with one field replaced. */
    record With(Expr owner, int index, Expr value, Span span) implements Expr {
        @Override
        public Type type() {
            return owner.type();
        }

        @Override
        public List<Expr> operands() {
            return List.of(owner, value);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new With(operands.get(0), index, operands.get(1), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.with(this);
        }
    }

    record JavaCall(JavaMethod method, List<Expr> operands, Type type, Span span) implements Expr {
        @Override
        public Expr withOperands(List<Expr> others) {
            return new JavaCall(method, others, type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.javaCall(this);
        }
    }

    /** A field of a Java object, or without a receiver, of a Java class. */
    record JavaField(@Nullable Expr receiver, ClassName owner, String name, boolean isFinal, Type type, Span span)
            implements Expr {
        @Override
        public List<Expr> operands() {
            return receiver == null ? List.of() : List.of(receiver);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return operands.isEmpty() ? this : new JavaField(operands.get(0), owner, name, isFinal, type, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.javaField(this);
        }
    }
}
