package dev.lorax.transpiler.front.treepp;

import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.SEMICOLON;

import dev.lorax.transpiler.front.MemberNames;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.TopLevel;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.StatementContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.VariableContext;
import dev.lorax.transpiler.front.treepp.syntax.ParsedFile;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Global;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Sorts a file's statements into variables, methods, and the {@code main} that runs all the others. */
final class FileChecker {
    private static final Name MAIN = new Name("main", new Span(0, 0));

    private final ClassName owner;
    private final Checker checker;
    private final List<StatementContext> statements;
    private final MemberNames names;
    private final List<Member> members = new ArrayList<>();
    private final List<Stmt> script = new ArrayList<>();

    private FileChecker(ClassName owner, ParsedFile parsed, Reporter report, boolean keepsFunctionValues) {
        this.owner = owner;
        this.checker = new Checker(report, parsed.skippedNames(), keepsFunctionValues);
        this.statements = parsed.tree().statement().stream()
                .filter(statement ->
                        statement.exception == null && statement.getStart().getType() != SEMICOLON)
                .toList();
        this.names = new MemberNames(owner);
    }

    /** A file that turns out to compare functions is checked again, with a variable for each function value. */
    static List<Member> members(ClassName owner, ParsedFile parsed, Reporter report) {
        FileChecker plain = new FileChecker(owner, parsed, report, false);
        List<Member> members = plain.check();
        return plain.checker.operators.comparesFunctions() && !report.hasErrorsSince(0)
                ? new FileChecker(owner, parsed, report, true).check()
                : members;
    }

    private List<Member> check() {
        int first = (int) statements.stream()
                .takeWhile(statement -> statement.variables() != null || statement.function() != null)
                .count();
        if (first < statements.size()) {
            names.addFunction(MAIN, 0, false);
        }
        statements.forEach(this::noteUpcoming);
        for (int i = 0; i < statements.size(); i++) {
            StatementContext statement = statements.get(i);
            boolean isInScript = i >= first;
            if (statement.variables() != null) {
                checker.statements.variables(
                        statement.variables(), Spans.of(statement), variable -> addVariable(variable, isInScript));
            } else if (statement.function() != null) {
                members.add(checker.functions.method(statement, owner, names.of(Spans.name(statement.name()))));
            } else {
                checker.statements.check(statement, script);
            }
        }
        if (first < statements.size()) {
            members.add(main(first));
        }
        members.addAll(checker.functions.keptValues(checker.report.file().text().length()));
        members.sort(Comparator.comparingInt(member -> member.span().start()));
        return members;
    }

    private void noteUpcoming(StatementContext statement) {
        if (statement.function() != null) {
            Name name = Spans.name(statement.name());
            names.addFunction(name, statement.function().parameter().size(), false);
            checker.scopes.noteUpcoming(name);
        } else if (statement.variables() != null) {
            for (VariableContext variable : statement.variables().variable()) {
                names.addVariable(Spans.name(variable.name()), false);
                checker.scopes.noteUpcoming(Spans.name(variable.name()));
            }
        }
    }

    private void addVariable(Statements.Declared variable, boolean isInScript) {
        Span place = variable.name().span();
        Global global = new Global(owner, names.of(variable.name()), variable.type());
        Expr reference = new Expr.GlobalRef(global, place);
        checker.scopes.declare(variable.name(), new Scopes.Variable(reference, false));
        Expr initializer = isInScript ? null : variable.value();
        // No code can name a variable before its initialiser has run.
        Expr start = initializer == null ? Types.defaultOf(global.type(), place) : Exprs.zero(global.type(), place);
        members.add(
                new Member.Variable(global, start, initializer, false, place, isInScript ? place : variable.span()));
        if (isInScript) {
            script.add(
                    new Stmt.Evaluate(new Expr.Assign(reference, variable.valueOrDefault(), place), variable.span()));
        }
    }

    private Member main(int first) {
        Span start = Spans.of(statements.get(first));
        Span previous = first == 0 ? null : Spans.of(statements.get(first - 1));
        Span span = TopLevel.spanOfMain(checker.report.file(), previous, start);
        return new Member.Function(
                TopLevel.procedure(owner, names.of(MAIN)),
                List.of(),
                new Stmt.Block(script, span),
                Member.Role.MAIN,
                false,
                Span.at(start.start()),
                span);
    }
}
