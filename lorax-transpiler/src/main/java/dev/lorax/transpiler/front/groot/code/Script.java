package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.TopLevel;
import dev.lorax.transpiler.front.groot.syntax.Form;
import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The forms that are evaluated in order. In a file with no expression, the {@code val}s are initialisers of their
 * fields. Otherwise each is computed by a method of its own. {@code main} calls those between its expressions, and for a
 * library {@code evaluateVals} calls them alone, when the first {@code val} is read.
 */
final class Script {
    private final ClassContext context;
    private final SourceFile file;
    private final Expressions expressions;
    private final Global state;
    private final FunctionSymbol evaluateVals;
    private final Set<String> fieldNames = new HashSet<>();
    private final List<Stmt> forms = new ArrayList<>();
    private final List<Stmt> vals = new ArrayList<>();
    private @Nullable Span mainSpan;

    Script(ClassContext context, SourceFile file) {
        this.context = context;
        this.file = file;
        this.expressions = new Expressions(context, Types.NONE, true);
        this.state = field("vals", TopLevel.TYPE);
        this.evaluateVals = TopLevel.procedure(context.name, context.names.fresh("evaluateVals"));
    }

    Global field(String wish, Type type) {
        String name = JavaNames.free(
                wish,
                candidate ->
                        fieldNames.contains(candidate) || JavaNames.hidesClass(candidate, context.name.nestedName()));
        fieldNames.add(name);
        return new Global(context.name, name, type);
    }

    /** Adds an expression, given the place of the form before it. */
    void addExpression(Term expression, @Nullable Span previous) {
        if (mainSpan == null) {
            mainSpan = TopLevel.spanOfMain(file, previous, expression.span());
        }
        List<Stmt> statements = new ArrayList<>();
        Term last = expression;
        for (; last instanceof Term.Let let; last = let.body()) {
            new Bindings(expressions).bind(let, statements);
        }
        statements.add(new Stmt.Evaluate(expressions.build(last, Target.STANDALONE), last.span()));
        if (needsBlock(statements)) {
            forms.add(new Stmt.Block(statements, expression.span()));
        } else {
            forms.addAll(statements);
        }
    }

    /** The variables of a form end with it, so that later forms can use their names. */
    private static boolean needsBlock(List<Stmt> form) {
        return form.stream().anyMatch(Stmt.Declare.class::isInstance)
                || Walk.any(form, Expr.Sequence.class::isInstance);
    }

    /** Adds a {@code val} that has to be evaluated. */
    void addVal(Form.Definition val, Term term, Global field) {
        Span place = val.name().span();
        Span after = new Span(val.span().end() - 1, val.span().end());
        Expr initializer = context.hasLazyVals ? null : expressions.build(term, Target.DECLARED);
        context.members.add(
                new Member.Variable(field, Exprs.zero(field.type(), place), initializer, true, place, after));
        if (context.hasLazyVals) {
            String name = context.names.fresh(Names.javaName("compute-" + context.names.of(val.name())));
            FunctionSymbol compute =
                    new FunctionSymbol(context.name, name, new Signature(List.of(), List.of(), field.type()));
            Span rest = new Span(place.end(), val.span().end());
            Stmt.Block body = new Stmt.Block(new Returns(expressions, Target.DECLARED, null).of(term), rest);
            context.members.add(new Member.Function(compute, List.of(), body, Member.Role.ORDINARY, true, place, rest));
            Expr value = new Expr.Call(compute, List.of(), List.of(), field.type(), place);
            Stmt assign =
                    new Stmt.Evaluate(new Expr.Assign(new Expr.GlobalRef(field, place), value, place), val.span());
            forms.add(assign);
            vals.add(assign);
        }
    }

    /** The body of a method that reads a {@code val}, which sees to it that all have been evaluated. */
    List<Stmt> guarded(List<Stmt> reading, Span place) {
        if (!context.hasLazyVals) {
            return reading;
        }
        return Stream.concat(Stream.of(TopLevel.ensure(state, evaluateVals, place)), reading.stream())
                .toList();
    }

    void finish() {
        if (mainSpan == null) {
            return;
        }
        Span start = Span.at(mainSpan.start());
        Span end = Span.at(mainSpan.end());
        if (!vals.isEmpty()) {
            Span first = vals.get(0).span();
            int top = Math.min(first.start(), start.start());
            forms.add(0, Exprs.evaluate(TopLevel.begin(state, Span.at(top))));
            forms.add(TopLevel.end(state, Span.at(lastEnd())));
            context.members.add(new Member.Variable(state, TopLevel.notYetRun(first), null, true, first, end));
            context.members.add(new Member.Function(
                    evaluateVals, List.of(), new Stmt.Block(vals, end), Member.Role.ORDINARY, true, first, end));
        }
        List<Stmt> body = forms.size() == 1 ? Stmt.Block.of(forms.get(0)).statements() : forms;
        FunctionSymbol main = TopLevel.procedure(context.name, "main");
        context.members.add(new Member.Function(
                main, List.of(), new Stmt.Block(body, mainSpan), Member.Role.MAIN, false, start, mainSpan));
    }

    private int lastEnd() {
        return file.lineSpan(file.line(forms.get(forms.size() - 1).span().end()))
                .end();
    }
}
