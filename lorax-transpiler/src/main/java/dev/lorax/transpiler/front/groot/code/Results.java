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
final class Results {
    private final Expressions expressions;
    private final Place place;
    private final @Nullable TailLoop loop;

    /** The loop is null unless the function sees itself. */
    Results(Expressions expressions, Place place, @Nullable TailLoop loop) {
        this.expressions = expressions;
        this.place = place;
        this.loop = loop;
    }

    List<Stmt> of(Term term) {
        List<Stmt> statements = new ArrayList<>();
        give(term, statements);
        return statements;
    }

    private void give(Term term, List<Stmt> out) {
        if (term instanceof Term.Let let) {
            new Bindings(expressions).bind(let, out);
            give(let.body(), out);
        } else if (term instanceof Term.If choice && !(isPlain(choice.then()) && isPlain(choice.otherwise()))) {
            out.add(ladder(choice));
        } else if (loop != null && term instanceof Term.Call call && loop.isSelfCall(call)) {
            List<Expr> arguments = call.arguments().stream()
                    .map(argument -> expressions.build(argument, Place.DECLARED))
                    .toList();
            loop.repeatWith(arguments, call.span(), out);
        } else if (loop != null && term instanceof Term.Call logic && loop.isReachedFrom(logic)) {
            Term first = logic.arguments().get(0);
            boolean decisive = expressions.home.typing.op(logic.function()) == Op.OR;
            Expr test = expressions.build(first, Place.ALONE);
            Stmt decide = new Stmt.Return(Exprs.bool(decisive, first.span()), first.span());
            out.add(new Stmt.If(decisive ? test : Exprs.not(test), List.of(decide), first.span()));
            give(logic.arguments().get(1), out);
        } else {
            out.add(new Stmt.Return(expressions.build(term, place), term.span()));
        }
    }

    /** Whether a branch reads well in a {@code ?:}. */
    private boolean isPlain(Term branch) {
        return !(branch instanceof Term.If
                || branch instanceof Term.Let
                || (loop != null && loop.isReachedFrom(branch)));
    }

    private Stmt ladder(Term.If first) {
        List<Stmt.Branch> branches = new ArrayList<>();
        Term rest = first;
        for (; rest instanceof Term.If choice; rest = choice.otherwise()) {
            Expr condition = expressions.build(choice.condition(), Place.ALONE);
            branches.add(new Stmt.Branch(condition, block(choice.then()), choice.span()));
        }
        return new Stmt.If(branches, block(rest), first.span());
    }

    private Stmt.Block block(Term branch) {
        return new Stmt.Block(of(branch), branch.span());
    }
}
