package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.groot.syntax.Form;
import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.JavaMethod;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.TableEntry;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.ClassName;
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
    private static final ClassName VALS = ClassName.runtime("TopLevel");
    private static final Signature PROCEDURE = new Signature(List.of(), List.of(), Type.Simple.VOID);

    /** A new {@code TopLevel}. As a literal it may stand beside its field. */
    private static final Operation PENDING = new Operation() {
        @Override
        public TableEntry entry() {
            return new TableEntry("any notYetRun()", "TopLevel.notYetRun", Effect.NONE);
        }

        @Override
        public boolean isLiteral() {
            return true;
        }
    };

    private final Home home;
    private final SourceFile file;
    private final Expressions expressions;
    private final Global state;
    private final FunctionSymbol evaluateVals;
    private final Set<String> fieldNames = new HashSet<>();
    private final List<Stmt> forms = new ArrayList<>();
    private final List<Stmt> vals = new ArrayList<>();
    private @Nullable Span mainSpan;

    Script(Home home, SourceFile file) {
        this.home = home;
        this.file = file;
        this.expressions = new Expressions(home, Types.NONE, true);
        this.state = field("vals", Type.JavaClass.of(VALS));
        this.evaluateVals = new FunctionSymbol(home.name, home.names.invent("evaluateVals"), PROCEDURE);
    }

    Global field(String wish, Type type) {
        String name = JavaNames.free(
                wish,
                candidate -> fieldNames.contains(candidate) || JavaNames.hidesClass(candidate, home.name.nestedName()));
        fieldNames.add(name);
        return new Global(home.name, name, type);
    }

    /** Adds an expression. With the first, {@code main} takes in the comments below the form before it, if any. */
    void add(Term expression, int previousEnd) {
        if (mainSpan == null) {
            int start = expression.span().start();
            int below = previousEnd < 0
                    ? start
                    : file.lineSpan(file.line(previousEnd)).end();
            mainSpan = new Span(Math.min(start, below), file.text().length());
        }
        List<Stmt> statements = new ArrayList<>();
        Term last = expression;
        for (; last instanceof Term.Let let; last = let.body()) {
            new Bindings(expressions).bind(let, statements);
        }
        statements.add(new Stmt.Evaluate(expressions.build(last, Place.ALONE), last.span()));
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
    void add(Form.Definition val, Term term, Global field) {
        Span place = val.name().span();
        Span after = new Span(val.span().end() - 1, val.span().end());
        Expr initializer = home.hasLazyVals ? null : expressions.build(term, Place.DECLARED);
        home.members.add(new Member.Variable(field, Exprs.zero(field.type(), place), initializer, true, place, after));
        if (home.hasLazyVals) {
            String name = home.names.invent(Names.javaName("compute-" + home.names.of(val.name())));
            FunctionSymbol compute =
                    new FunctionSymbol(home.name, name, new Signature(List.of(), List.of(), field.type()));
            Span rest = new Span(place.end(), val.span().end());
            Stmt.Block body = new Stmt.Block(new Results(expressions, Place.DECLARED, null).of(term), rest);
            home.members.add(new Member.Function(compute, List.of(), body, Member.Role.ORDINARY, true, place, rest));
            Expr value = new Expr.Call(compute, List.of(), List.of(), field.type(), place);
            Stmt assign =
                    new Stmt.Evaluate(new Expr.Assign(new Expr.GlobalRef(field, place), value, place), val.span());
            forms.add(assign);
            vals.add(assign);
        }
    }

    /** The body of a method that reads a {@code val}, which sees to it that all have been evaluated. */
    List<Stmt> guarded(List<Stmt> reading, Span place) {
        if (!home.hasLazyVals) {
            return reading;
        }
        Stmt run = Exprs.evaluate(new Expr.Call(evaluateVals, List.of(), List.of(), Type.Simple.VOID, place));
        Expr runner =
                Expressions.lambda(List.of(), List.of(run), new Type.Function(List.of(), Type.Simple.VOID), place);
        return Stream.concat(Stream.of(tell("ensure", place, runner)), reading.stream())
                .toList();
    }

    private Stmt tell(String method, Span span, Expr... arguments) {
        Expr[] operands = Stream.concat(Stream.of(new Expr.GlobalRef(state, span)), Stream.of(arguments))
                .toArray(Expr[]::new);
        return Exprs.evaluate(
                Operations.javaCall(VALS, JavaMethod.Kind.INSTANCE, method, Type.Simple.VOID, span, operands));
    }

    void finish() {
        if (mainSpan == null) {
            return;
        }
        Span start = new Span(mainSpan.start(), mainSpan.start());
        Span end = new Span(mainSpan.end(), mainSpan.end());
        if (!vals.isEmpty()) {
            Span first = vals.get(0).span();
            int top = Math.min(first.start(), start.start());
            forms.add(0, tell("begin", new Span(top, top)));
            forms.add(tell("end", new Span(lastEnd(), lastEnd())));
            home.members.add(
                    new Member.Variable(state, Exprs.builtin(PENDING, state.type(), first), null, true, first, end));
            home.members.add(new Member.Function(
                    evaluateVals, List.of(), new Stmt.Block(vals, end), Member.Role.ORDINARY, true, first, end));
        }
        List<Stmt> body = forms.size() == 1 ? Stmt.Block.of(forms.get(0)).statements() : forms;
        FunctionSymbol main = new FunctionSymbol(home.name, "main", PROCEDURE);
        home.members.add(new Member.Function(
                main, List.of(), new Stmt.Block(body, mainSpan), Member.Role.MAIN, false, start, mainSpan));
    }

    private int lastEnd() {
        return file.lineSpan(file.line(forms.get(forms.size() - 1).span().end()))
                .end();
    }
}
