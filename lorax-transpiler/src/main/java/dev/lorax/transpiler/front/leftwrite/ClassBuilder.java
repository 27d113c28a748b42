package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.MemberNames;
import dev.lorax.transpiler.front.TopLevel;
import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.FunctionSymbol;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts a program into fields, methods, and the {@code main} that is its top level. */
final class ClassBuilder {
    private static final Type ANY = Environments.ANY;
    private static final Name PRELUDE = new Name("runTopLevel", Span.NONE);

    private final ClassName owner;
    private final Syntax.Block program;
    private final Context context;
    private final Scope top;
    private final MemberNames names;
    private final Map<Variable, Syntax.Define> functions = new LinkedHashMap<>();
    /** The functions whose {@code def} the top level may never reach, as it can end before. */
    private final Set<Variable> skippable = new HashSet<>();

    private final Map<String, String> writtenNames = new HashMap<>();
    private final List<Member> members = new ArrayList<>();

    ClassBuilder(ClassName owner, Syntax.Block program) {
        this.owner = owner;
        this.program = program;
        this.context = Context.of(owner, program);
        this.top = context.scopeTree().top;
        this.names = new MemberNames(owner);
    }

    /** The name that a public method has in the program. */
    String writtenName(Member member) {
        return Objects.requireNonNull(
                writtenNames.get(((Member.Function) member).symbol().javaName()));
    }

    List<Member> build(SourceFile file) {
        names.addFunction(PRELUDE, 0, true);
        findFunctions();
        IntegerInference.mark(context.scopeTree(), context.resolver());
        FunctionSymbol prelude = addMain(scriptSpan(file));
        functions.forEach((variable, define) -> members.add(method(variable, define, prelude)));
        members.addAll(0, context.fields().members);
        members.sort(Comparator.comparingInt(member -> member.span().start()));
        return members;
    }

    /** Gives the method that each public function must call first, so that the top level has run; null if none need. */
    private @Nullable FunctionSymbol addMain(Span span) {
        Span start = Span.at(span.start());
        List<Stmt> script = context.environments().enter(top, Map.of(), start);
        for (Stmt statement : new Statements(context, top).block(program, false).statements()) {
            if (!(statement instanceof Stmt.Evaluate step && step.expression() instanceof Expr.Constant)) {
                script.add(statement);
            }
        }
        boolean hasOwnMain = functions.values().stream()
                .anyMatch(define -> names.of(define.target().first()).equals("main"));
        FunctionSymbol main = TopLevel.procedure(owner, hasOwnMain ? "main$" : "main");
        Global state = script.isEmpty()
                ? null
                : context.fields().constant("SCRIPT", TopLevel.TYPE, TopLevel.notYetRun(Span.NONE));
        if (state != null) {
            script.add(
                    0,
                    new Stmt.If(Exprs.not(TopLevel.begin(state, start)), List.of(new Stmt.Return(null, start)), start));
        }
        members.add(new Member.Function(
                main, List.of(), new Stmt.Block(script, span), Member.Role.MAIN, true, start, span));
        if (state == null || functions.values().stream().noneMatch(Syntax.Define::hasParameters)) {
            return null;
        }
        FunctionSymbol prelude = TopLevel.procedure(owner, names.of(PRELUDE));
        Stmt.Block body = Stmt.Block.of(TopLevel.ensure(state, main, Span.NONE));
        members.add(new Member.Function(prelude, List.of(), body, Member.Role.ORDINARY, true, Span.NONE, Span.NONE));
        return prelude;
    }

    /** Each named function of the top level gets a method. So does a lambda there that is never rebound. */
    private void findFunctions() {
        boolean mayHaveEnded = false;
        for (Syntax statement : program.parts()) {
            if (EarliestCalls.functionDefinedBy(statement) == null) {
                mayHaveEnded |= mayReturn(statement);
                continue;
            }
            Syntax.Define define = (Syntax.Define) statement;
            Variable variable = top.variable(define.target().first());
            boolean isFixed = variable.fixedFunction() != null;
            if ((isFixed || define.hasParameters()) && functions.putIfAbsent(variable, define) == null) {
                names.addFunction(define.target().first(), parameters(define).size(), !define.hasParameters());
                variable.isCaptured |= !isFixed;
                if (mayHaveEnded && define.hasParameters()) {
                    variable.needsBoundCheck = true;
                    skippable.add(variable);
                }
            }
        }
        functions.forEach(
                (variable, define) -> variable.method = variable.fixedFunction() == null ? null : symbol(define));
    }

    private static boolean mayReturn(Syntax statement) {
        return statement instanceof Syntax.Return
                || (!(statement instanceof Syntax.Lambda)
                        && statement.parts().stream().anyMatch(ClassBuilder::mayReturn));
    }

    private static List<Name> parameters(Syntax.Define function) {
        return ((Syntax.Lambda) function.value()).parameters();
    }

    private FunctionSymbol symbol(Syntax.Define function) {
        String name = names.of(function.target().first());
        Signature signature = new Signature(
                List.of(), Collections.nCopies(parameters(function).size(), ANY), ANY);
        return new FunctionSymbol(owner, name, signature, name.equals("main"));
    }

    /** From the first statement that is not a method, with the comments before it, to the end of the file. */
    private Span scriptSpan(SourceFile file) {
        int end = program.span().end();
        Span previous = null;
        for (Syntax statement : program.parts()) {
            String function = EarliestCalls.functionDefinedBy(statement);
            Span span = statement.span();
            if (span.start() > end) {
                continue; // It has been included.

            } else if (function == null || Objects.requireNonNull(top.variables.get(function)).method == null) {
                return TopLevel.spanOfMain(file, previous, span);
            }
            previous = span;
        }
        return Span.at(end);
    }

    private Member method(Variable variable, Syntax.Define define, @Nullable FunctionSymbol prelude) {
        Name name = define.target().first();
        FunctionSymbol symbol = symbol(define);
        writtenNames.put(symbol.javaName(), name.text());
        Syntax.Lambda lambda = (Syntax.Lambda) define.value();
        List<Local> parameters = Expressions.locals(lambda.parameters());
        Span span = variable.method == null ? define.span().to(name.span()) : define.span();
        Span inside = variable.method == null ? name.span() : lambda.body().span();
        Span start = Span.at(inside.start());
        List<Stmt> body = new ArrayList<>();
        if (prelude != null && define.hasParameters()) {
            body.add(TopLevel.call(prelude, start));
        }
        Lookup lookup = new Lookup(List.of(variable), !skippable.contains(variable));
        if (variable.method == null) {
            List<Expr> operands = new ArrayList<>(List.of(context.paths().read(lookup, name, Op.GET)));
            operands.addAll(Exprs.references(parameters, inside));
            body.add(new Stmt.Return(Op.CALL.of(inside, operands), inside));
        } else {
            if (!lookup.isSure()) {
                body.add(Exprs.evaluate(Op.BOUND.of(
                        start, Environments.storage(variable, start), Exprs.javaString(name.text(), start))));
            }
            body.addAll(Statements.function(context, lambda, parameters).statements());
        }
        return new Member.Function(
                symbol,
                parameters,
                new Stmt.Block(body, inside),
                Member.Role.ORDINARY,
                !define.hasParameters(),
                name.span(),
                span);
    }
}
