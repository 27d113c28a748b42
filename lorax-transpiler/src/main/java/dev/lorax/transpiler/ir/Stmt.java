package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A statement. Its span is that of the source statement that it came from. */
public sealed interface Stmt {
    Span span();

    /** This statement with its direct parts rewritten, in the order of the text. */
    Stmt rewriteParts(Rewriter rewriter);

    <R> R accept(Visitor<R> visitor);

    /** One method a node and no defaults, so that a new node cannot be forgotten. */
    interface Visitor<R> {
        R block(Block block);

        R declare(Declare declare);

        R evaluate(Evaluate evaluate);

        R ifStatement(If choice);

        R loop(Loop loop);

        R forEach(ForEach loop);

        R labeled(Labeled labeled);

        R breakStatement(Break jump);

        R continueStatement(Continue jump);

        R returnStatement(Return jump);

        R guarded(Guarded guarded);

        R switchStatement(Switch choice);

        R yieldStatement(Yield jump);

        R throwStatement(Throw jump);

        R tryStatement(Try attempt);

        R using(Using using);

        R moved(Moved moved);
    }

    record Block(List<Stmt> statements, Span span) implements Stmt {
        public static Block of(Stmt only) {
            return only instanceof Block block ? block : new Block(List.of(only), only.span());
        }

        public Block with(List<Stmt> others) {
            return new Block(others, span);
        }

        public Block startingWith(Stmt first) {
            return with(Stream.concat(Stream.of(first), statements.stream()).toList());
        }

        @Override
        public Block rewriteParts(Rewriter rewriter) {
            return with(rewriter.statements(statements));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.block(this);
        }
    }

    /**
     * Makes a new variable.
     *
     * @param value null only for a temporary that is assigned before it is read
     * @param isCell whether the variable lives on the heap, where closures can assign it
     */
    record Declare(Local local, @Nullable Expr value, boolean isCell, Span span) implements Stmt {
        public Declare(Local local, @Nullable Expr value, Span span) {
            this(local, value, false, span);
        }

        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return value == null ? this : new Declare(local, rewriter.expression(value), isCell, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.declare(this);
        }
    }

    record Evaluate(Expr expression, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return new Evaluate(rewriter.expression(expression), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.evaluate(this);
        }
    }

    /** Runs the first branch whose condition holds. */
    record If(List<Branch> branches, @Nullable Block otherwise, Span span) implements Stmt {
        public If(Expr condition, List<Stmt> body, Span span) {
            this(List.of(new Branch(condition, new Block(body, span), span)), null, span);
        }

        /** What runs if the first condition fails. */
        public If withoutFirst() {
            return new If(branches.subList(1, branches.size()), otherwise, span);
        }

        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            List<Branch> rewritten = branches.stream()
                    .map(branch ->
                            new Branch(rewriter.expression(branch.condition), rewriter.block(branch.body), branch.span))
                    .toList();
            return new If(rewritten, otherwise == null ? null : rewriter.block(otherwise), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ifStatement(this);
        }
    }

    record Branch(Expr condition, Block body, Span span) {}

    /** Runs {@code start} once, then the body and {@code step} for as long as the condition holds. */
    record Loop(List<Stmt> start, Expr condition, List<Stmt> step, Block body, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return new Loop(
                    rewriter.statements(start),
                    rewriter.expression(condition),
                    rewriter.statements(step),
                    rewriter.block(body),
                    span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.loop(this);
        }
    }

    /** Visits a list or a Java iterable, with a new variable in each round. */
    record ForEach(Local variable, Expr source, Block body, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return new ForEach(variable, rewriter.expression(source), rewriter.block(body), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.forEach(this);
        }
    }

    /** A label, compared by identity. */
    final class Label {
        private final String name;

        public Label(String name) {
            this.name = name;
        }

        public String name() {
            return name;
        }
    }

    /** A block that a {@link Break} can leave. */
    record Labeled(Label label, Block body, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return new Labeled(label, rewriter.block(body), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.labeled(this);
        }
    }

    /** Leaves the labeled block, or without a label, the innermost loop. */
    record Break(@Nullable Label label, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return this;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.breakStatement(this);
        }
    }

    record Continue(Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return this;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.continueStatement(this);
        }
    }

    record Return(@Nullable Expr value, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return value == null ? this : new Return(rewriter.expression(value), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.returnStatement(this);
        }
    }

    /** A block whose checked exceptions become faults. */
    record Guarded(Block body, ClassName caught, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return new Guarded(rewriter.block(body), caught, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.guarded(this);
        }
    }

    /** Runs the case that has the subject among its labels, which are distinct constants. The subject is not null. */
    record Switch(Expr subject, List<Case> cases, @Nullable Block otherwise, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return new Switch(
                    rewriter.expression(subject),
                    cases.stream()
                            .map(each -> new Case(each.labels, rewriter.block(each.body), each.span))
                            .toList(),
                    otherwise == null ? null : rewriter.block(otherwise),
                    span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.switchStatement(this);
        }
    }

    /** A case of a {@link Switch}, from which control never falls into the next. */
    record Case(List<Expr> labels, Block body, Span span) {}

    /** Gives the innermost {@link Expr.Yielding} its value. */
    record Yield(Expr value, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return new Yield(rewriter.expression(value), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.yieldStatement(this);
        }
    }

    /**
     * Throws a Java exception.
     *
     * @param checked a class that covers it, if it may be a checked one
     */
    record Throw(Expr exception, @Nullable ClassName checked, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return new Throw(rewriter.expression(exception), checked, span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.throwStatement(this);
        }
    }

    /** Java's {@code try}, except that a catch sees through the fault that carries a checked exception, and never sees an exit. */
    record Try(Block body, List<Catch> catches, @Nullable Block always, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return new Try(
                    rewriter.block(body),
                    catches.stream()
                            .map(each -> new Catch(each.caught, each.variable, rewriter.block(each.body), each.span))
                            .toList(),
                    always == null ? null : rewriter.block(always),
                    span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tryStatement(this);
        }
    }

    record Catch(List<Caught> caught, Local variable, Block body, Span span) {}

    /**
     * A class that a catch names.
     *
     * @param overlapsFaults whether something that counts as a fault may be of this class
     */
    record Caught(Type.JavaClass type, boolean isChecked, boolean overlapsFaults, Span span) {}

    /**
     * Runs a block, and closes a resource however that ends.
     *
     * @param checked a class that covers the checked exceptions of closing it, if there are any
     */
    record Using(Local resource, Expr value, @Nullable ClassName checked, Block body, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return new Using(resource, rewriter.expression(value), checked, rewriter.block(body), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.using(this);
        }
    }

    /** The last statements of a block, which were written later than some that follow them, and take their comments along. */
    record Moved(Block body, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return new Moved(rewriter.block(body), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.moved(this);
        }
    }
}
