package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.source.Span;
import java.util.List;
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

        R choice(If choice);

        R loop(Loop loop);

        R forEach(ForEach loop);

        R labeled(Labeled labeled);

        R leave(Break leave);

        R next(Continue next);

        R give(Return give);

        R guarded(Guarded guarded);
    }

    record Block(List<Stmt> statements, Span span) implements Stmt {
        public static Block of(Stmt only) {
            return only instanceof Block block ? block : new Block(List.of(only), only.span());
        }

        public Block with(List<Stmt> others) {
            return new Block(others, span);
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
            return visitor.choice(this);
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
            return visitor.leave(this);
        }
    }

    record Continue(Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return this;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.next(this);
        }
    }

    record Return(@Nullable Expr value, Span span) implements Stmt {
        @Override
        public Stmt rewriteParts(Rewriter rewriter) {
            return value == null ? this : new Return(rewriter.expression(value), span);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.give(this);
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
}
