package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.front.groot.types.Op;
import dev.lorax.transpiler.front.groot.types.Symbol;
import dev.lorax.transpiler.front.groot.types.Typing;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Rewriter;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Substitution;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns the calls that a function makes of itself in tail position into a loop. Such a call is the last statement on
 * its path, so it need only assign the parameters. A closure gets a copy of each that it captures.
 *
 * <pre>{@code
 * (define (f n g) (f (- n 1) (lambda () n)))       while (true) { int thisN = n; n = n - 1; g = () -> thisN; }
 * }</pre>
 */
final class TailLoop {
    private final Symbol self;
    private final List<Local> parameters;
    private final Typing typing;
    private final Set<Local> assigned = new HashSet<>();
    private boolean repeats;

    TailLoop(Symbol self, List<Local> parameters, Typing typing) {
        this.self = self;
        this.parameters = parameters;
        this.typing = typing;
    }

    boolean isSelfCall(Term.Call call) {
        return call.function() instanceof Term.Word word && typing.use(word).symbol() == self;
    }

    /** Whether a term in tail position has such a call in a tail position of its own. */
    boolean isReachedFrom(Term term) {
        if (term instanceof Term.If choice) {
            return isReachedFrom(choice.then()) || isReachedFrom(choice.otherwise());
        } else if (term instanceof Term.Call call) {
            Op op = typing.op(call.function());
            boolean isLogic = op == Op.AND || op == Op.OR;
            return isLogic ? isReachedFrom(call.arguments().get(1)) : isSelfCall(call);
        }
        return term instanceof Term.Let let && isReachedFrom(let.body());
    }

    /** A new value waits in a temporary while a later argument needs the old one. */
    void repeatWith(List<Expr> arguments, Span call, List<Stmt> out) {
        repeats = true;
        List<Stmt> waiting = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Local parameter = parameters.get(i);
            Expr value = arguments.get(i);
            if (reads(value, parameter)) {
                continue;
            }
            assigned.add(parameter);
            if (arguments.stream().skip(i + 1L).anyMatch(later -> readsAtOnce(later, parameter))) {
                waiting.add(Exprs.assign(parameter, Exprs.store(temporaryFor("next", parameter), value, out), call));
            } else {
                out.add(Exprs.assign(parameter, value, Span.at(value.span().start())));
            }
        }
        out.addAll(waiting);
    }

    private static boolean reads(Expr step, Local local) {
        return step instanceof Expr.LocalRef reference && reference.local() == local;
    }

    /** What a closure reads is a copy, which no assignment changes. */
    private static boolean readsAtOnce(Expr value, Local local) {
        Set<Local> read = new HashSet<>();
        new Rewriter() {
            @Override
            public Expr expression(Expr step) {
                if (step instanceof Expr.LocalRef reference) {
                    read.add(reference.local());
                }
                return step instanceof Expr.Lambda ? step : super.expression(step);
            }
        }.expression(value);
        return read.contains(local);
    }

    private static Local temporaryFor(String prefix, Local parameter) {
        return Local.temporary(Names.javaName(prefix + "-" + parameter.name()), parameter.type());
    }

    /** The whole body, given the statements of one round. */
    List<Stmt> wrap(List<Stmt> round, Span span) {
        if (!repeats) {
            return round;
        }
        Span start = Span.at(span.start());
        List<Stmt> body = new ArrayList<>();
        Map<Local, Expr> copies = new HashMap<>();
        for (Local parameter : parameters) {
            if (assigned.contains(parameter) && Walk.any(round, step -> captures(step, parameter))) {
                copies.put(
                        parameter,
                        Exprs.store(temporaryFor("this", parameter), new Expr.LocalRef(parameter, start), body));
            }
        }
        Rewriter closures = new Rewriter() {
            @Override
            public Expr expression(Expr step) {
                return step instanceof Expr.Lambda ? new Substitution(copies).expression(step) : super.expression(step);
            }
        };
        body.addAll(closures.statements(round));
        return List.of(new Stmt.Loop(List.of(), Exprs.bool(true, start), List.of(), new Stmt.Block(body, span), span));
    }

    private static boolean captures(Expr step, Local local) {
        return step instanceof Expr.Lambda && Walk.any(step, inner -> reads(inner, local));
    }
}
