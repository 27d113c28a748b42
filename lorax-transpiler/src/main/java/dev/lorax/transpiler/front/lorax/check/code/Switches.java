package dev.lorax.transpiler.front.lorax.check.code;

import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.call.Frame;
import dev.lorax.transpiler.front.lorax.check.pattern.Arm;
import dev.lorax.transpiler.front.lorax.check.pattern.Coverage;
import dev.lorax.transpiler.front.lorax.check.pattern.Decisions;
import dev.lorax.transpiler.front.lorax.check.pattern.Pattern;
import dev.lorax.transpiler.front.lorax.check.pattern.PatternChecker;
import dev.lorax.transpiler.front.lorax.check.pattern.Subject;
import dev.lorax.transpiler.front.lorax.check.scope.Finals;
import dev.lorax.transpiler.front.lorax.check.scope.Scopes;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.ContextNeed;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Flow;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks {@code switch}, as a statement and as an expression. */
final class Switches {
    private final CodeCheckers code;
    private final Site site;
    private final Typing typing;

    Switches(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
        this.typing = code.site.typing;
    }

    List<Stmt> statement(Expression.Switch syntax, boolean isInExpression) {
        Stmt.Label label = new Stmt.Label("choice");
        List<Stmt> statements = new ArrayList<>();
        Subject subject = subject(syntax, statements);
        List<Arm> arms = code.jumps.within(
                new Frame.SwitchStatement(label, isInExpression),
                () -> arms(syntax, subject, arm -> endingInBreak(code.statements.block(arm), label)));
        Coverage coverage = coverage(subject, arms);
        if (!coverage.isSound()) {
            code.frame.hasSyntaxErrors = true;
            return List.of();
        }
        List<String> leftOut = coverage.casesLeftOut();
        if (!leftOut.isEmpty()) {
            site.report.advise(
                    CheckCode.CASE_LEFT_OUT,
                    syntax.mark(),
                    "this `switch` has no case for " + MissingArms.listed(leftOut),
                    MissingArms.hint(leftOut, "{}", syntax, site.report.file()));
        }
        statements.addAll(Decisions.of(subject, arms, coverage.isTotal(), syntax.mark()));
        return List.of(new Stmt.Labeled(label, new Stmt.Block(statements, syntax.span()), syntax.span()));
    }

    private static Stmt.Block endingInBreak(Stmt.Block arm, Stmt.Label label) {
        Span end = new Span(arm.span().end(), arm.span().end());
        return !Flow.completes(arm)
                ? arm
                : arm.with(Stream.concat(arm.statements().stream(), Stream.of(new Stmt.Break(label, end)))
                        .toList());
    }

    Expr value(Expression.Switch syntax, @Nullable Type hint) {
        List<Stmt> statements = new ArrayList<>();
        Subject subject = subject(syntax, statements);
        Frame.SwitchExpression target = new Frame.SwitchExpression(hint, new ArrayList<>());
        List<Arm> arms = code.jumps.within(target, () -> arms(syntax, subject, this::endingInYield));
        Coverage coverage = coverage(subject, arms);
        List<String> missing = coverage.isSound() ? coverage.missing() : List.of();
        if (!missing.isEmpty()) {
            site.report.advise(
                    CheckCode.MISSING_CASE,
                    syntax.mark(),
                    missing.equals(List.of("_"))
                            ? "this `switch` does not cover every value"
                            : "this `switch` has no case for " + MissingArms.listed(missing),
                    MissingArms.hint(missing, "throw new IllegalStateException();", syntax, site.report.file()));
        }
        Type type = resultType(target, syntax);
        if (!coverage.isSound() || Types.isError(type)) {
            return Reporter.invalid(syntax.span());
        }
        List<Arm> converted = arms.stream()
                .map(arm -> arm.withBody(Flow.replaceYields(
                        arm.body(),
                        give -> List.of(new Stmt.Yield(
                                typing.conversions.toCommon(give.value(), type, give.span()), give.span())))))
                .toList();
        statements.addAll(Decisions.of(subject, converted, true, syntax.mark()));
        return new Expr.Yielding(new Stmt.Block(statements, syntax.span()), type, syntax.mark());
    }

    private Stmt.Block endingInYield(Statement arm) {
        Expression value = valueOf(arm);
        if (value != null) {
            return Stmt.Block.of(code.jumps.yieldValue(value, arm.span()));
        }
        Stmt.Block block = code.statements.block(arm);
        if (Flow.completes(block) && !code.frame.hasSyntaxErrors) {
            site.report.error(
                    CheckCode.RUNS_OFF_END,
                    new Span(arm.span().end() - 1, arm.span().end()),
                    "this arm can end without giving a value",
                    "end it with `yield` and the value");
        }
        return block;
    }

    /** The expression that an arm is, or null. An empty block that a semicolon follows is an empty list. */
    private @Nullable Expression valueOf(Statement arm) {
        if (arm instanceof Statement.Block block
                && block.statements().isEmpty()
                && site.report.file().text().startsWith(";", arm.span().end())) {
            return new Expression.ListLiteral(List.of(), arm.span());
        } else if (arm instanceof Statement.Evaluate evaluate) {
            return evaluate.expression();
        }
        return arm instanceof Statement.Switch inner ? inner.choice() : null;
    }

    /** The wanted type, where the arms differ or must become more than a wider number; else the one that they share. */
    private Type resultType(Frame.SwitchExpression target, Expression.Switch syntax) {
        List<Expr> values = target.yielded();
        Type hint = target.hint();
        boolean areAlike = values.stream().map(Expr::type).distinct().count() == 1;
        if (values.stream().anyMatch(Types::isError)) {
            return Type.Simple.ERROR;
        } else if (hint != null
                && !(areAlike && Types.unboxed(hint) instanceof Primitive)
                && values.stream().allMatch(value -> typing.conversions.tryStore(value, hint) != null)) {
            return hint;
        }
        Type common = values.isEmpty() ? Type.Simple.NULL : typing.conversions.common(values);
        if (common == Type.Simple.NULL) {
            return site.report
                    .fail(CheckCode.CANNOT_INFER, syntax.mark(), "no arm tells what this `switch` gives")
                    .type();
        }
        // A value beside a tree becomes a lone node; any other arm that differs is reported as it is converted.
        return common != null
                ? common
                : values.stream()
                        .map(Expr::type)
                        .filter(type -> type != Type.Simple.NULL)
                        .min(Comparator.comparing(type -> !(type instanceof Type.Tree)))
                        .orElseThrow();
    }

    /** A variable is matched as it stands, unless a guard names it, and so might assign it. */
    private Subject subject(Expression.Switch syntax, List<Stmt> statements) {
        Set<String> inGuards = syntax.arms().stream()
                .map(Expression.Arm::guard)
                .filter(Objects::nonNull)
                .flatMap(
                        guard -> Stream.of(site.report.file().text(guard.span()).split("[^\\p{L}\\p{M}\\p{N}_]+")))
                .collect(Collectors.toSet());
        return code.matches.subject(
                code.matches.subjectValue(syntax.subject()),
                local -> inGuards.contains(local.name()),
                (local, value) -> Exprs.store(local, value, statements));
    }

    /** An arm whose value has no type of its own is checked last, when the others have shown one. */
    private List<Arm> arms(Expression.Switch syntax, Subject subject, Function<Statement, Stmt.Block> check) {
        List<Expression.Arm> written = syntax.arms();
        Arm[] arms = new Arm[written.size()];
        Finals.Alternatives alternatives = site.finals.alternatives();
        for (ContextNeed need : ContextNeed.values()) {
            for (int i = 0; i < arms.length; i++) {
                Expression.Arm arm = written.get(i);
                Expression value = valueOf(arm.body());
                if (need == (value == null ? ContextNeed.NOTHING : ContextNeed.of(value))) {
                    arms[i] = arm(
                            arm, subject, () -> alternatives.check(() -> check.apply(arm.body())), region(syntax, i));
                }
            }
        }
        return List.of(arms);
    }

    /** An arm with its comments, which start on the line after the arm before it. */
    private Span region(Expression.Switch syntax, int index) {
        SourceFile file = site.report.file();
        Span arm = syntax.arms().get(index).span();
        Span previous = index == 0
                ? syntax.subject().span()
                : syntax.arms().get(index - 1).span();
        return new Span(Math.min(file.lineSpan(file.line(previous.end())).end(), arm.start()), arm.end());
    }

    private Arm arm(Expression.Arm syntax, Subject subject, Supplier<Stmt.Block> check, Span region) {
        List<Pattern> patterns = syntax.patterns().stream()
                .map(pattern -> PatternChecker.check(pattern, subject, false, code))
                .toList();
        List<Scopes.Binding> names = patterns.stream()
                .flatMap(pattern -> pattern.bindings().stream())
                .toList();
        if (patterns.size() > 1 && !names.isEmpty()) {
            site.report.error(
                    CheckCode.WRONG_PATTERN,
                    names.get(0).name.span(),
                    "a case with several patterns binds no name",
                    "give each pattern a case of its own, or match with `_` and bind nothing");
        }
        site.scopes.open();
        names.forEach(site.scopes::declare);
        Expr guard = syntax.guard() == null ? null : code.statements.condition(syntax.guard());
        Stmt.Block checked = guard == null ? check.get() : code.matches.given(guard, true, check);
        site.scopes.close();
        return new Arm(patterns, guard, checked, syntax.span(), region);
    }

    private Coverage coverage(Subject subject, List<Arm> arms) {
        Coverage coverage = new Coverage(subject, arms);
        for (Arm arm : coverage.isSound() ? coverage.unreachable() : List.<Arm>of()) {
            site.report.advise(
                    CheckCode.UNREACHABLE_ARM,
                    arm.span(),
                    "this arm can never run, since those above take all that it matches",
                    Hint.of(
                            "remove it, or move it up; a name in lower case matches any value",
                            new Edit(arm.span(), "")));
        }
        return coverage;
    }
}
