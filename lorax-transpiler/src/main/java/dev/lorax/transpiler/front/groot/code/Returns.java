package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.front.groot.types.Op;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Stmt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the statements that give a function's result, following its tail positions. */
final class Returns {
    private final Expressions expressions;
    private final Target target;
    private final @Nullable TailLoop loop;

    /** The loop is null unless the function sees itself. */
    Returns(Expressions expressions, Target target, @Nullable TailLoop loop) {
        this.expressions = expressions;
        this.target = target;
        this.loop = loop;
    }

    List<Stmt> of(Term term) {
        List<Stmt> statements = new ArrayList<>();
        addReturn(term, statements);
        return statements;
    }

    private void addReturn(Term term, List<Stmt> out) {
        if (term instanceof Term.Let let) {
            new Bindings(expressions).bind(let, out);
            addReturn(let.body(), out);
        } else if (term instanceof Term.If choice && !(isPlain(choice.then()) && isPlain(choice.otherwise()))) {
            out.add(ifChain(choice));
        } else if (loop != null && term instanceof Term.Call call && loop.isSelfCall(call)) {
            List<Expr> arguments = call.arguments().stream()
                    .map(argument -> expressions.build(argument, Target.DECLARED))
                    .toList();
            loop.repeatWith(arguments, call.span(), out);
        } else if (loop != null && term instanceof Term.Call logic && loop.isReachedFrom(logic)) {
            Term first = logic.arguments().get(0);
            boolean decisive = expressions.context.typing.op(logic.function()) == Op.OR;
            Expr test = expressions.build(first, Target.STANDALONE);
            Stmt decide = new Stmt.Return(Exprs.bool(decisive, first.span()), first.span());
            out.add(new Stmt.If(decisive ? test : Exprs.not(test), List.of(decide), first.span()));
            addReturn(logic.arguments().get(1), out);
        } else {
            out.add(new Stmt.Return(expressions.build(term, target), term.span()));
        }
    }

    /** Whether a branch reads well in a {@code ?:}. */
    private boolean isPlain(Term branch) {
        return !(branch instanceof Term.If
                || branch instanceof Term.Let
                || (loop != null && loop.isReachedFrom(branch)));
    }

    private Stmt ifChain(Term.If first) {
        List<Stmt.Branch> branches = new ArrayList<>();
        Term rest = first;
        for (; rest instanceof Term.If choice; rest = choice.otherwise()) {
            Expr condition = expressions.build(choice.condition(), Target.STANDALONE);
            branches.add(new Stmt.Branch(condition, block(choice.then()), choice.span()));
        }
        return new Stmt.If(branches, block(rest), first.span());
    }

    private Stmt.Block block(Term branch) {
        return new Stmt.Block(of(branch), branch.span());
    }
}
