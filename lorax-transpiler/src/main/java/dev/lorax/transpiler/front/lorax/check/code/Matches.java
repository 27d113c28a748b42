package dev.lorax.transpiler.front.lorax.check.code;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.pattern.Pattern;
import dev.lorax.transpiler.front.lorax.check.pattern.PatternChecker;
import dev.lorax.transpiler.front.lorax.check.pattern.Subject;
import dev.lorax.transpiler.front.lorax.check.scope.Scopes;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Conversions;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.ir.BinaryOperator;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Checks {@code instanceof} and {@code var (a, b)}, and brings a pattern's names into scope where it has surely matched. */
final class Matches {
    private final CodeCheckers code;
    private final Site site;
    private final Map<Local, Scopes.Binding> bindings = new HashMap<>();

    /** What each chain of {@code &&} or {@code ||} binds, since every link asks about all those before it. */
    private final IdentityHashMap<Expr, List<Scopes.Binding>> chains = new IdentityHashMap<>();

    Matches(CodeCheckers code) {
        this.code = code;
        this.site = code.site;
    }

    /** A subject that can be read again and again. What is no variable, or one that may change meanwhile, is kept in a new one. */
    Subject subject(Expr value, Predicate<Local> mayChange, BiConsumer<Local, Expr> keep) {
        return new Subject(site, kept(Conversions.unbox(value), mayChange, keep));
    }

    private static Expr kept(Expr value, Predicate<Local> mayChange, BiConsumer<Local, Expr> keep) {
        if (value instanceof Expr.Construct && value.type() instanceof Type.Tuple) {
            // The tuple itself is never made.
            return value.withOperands(value.operands().stream()
                    .map(field -> kept(
                            field,
                            mayChange.or(local -> Walk.any(value, step -> Exprs.assignedLocal(step) == local)),
                            keep))
                    .toList());
        } else if (value instanceof Expr.LocalRef read && !mayChange.test(read.local())) {
            return value;
        }
        Local local = Local.temporary(value.type());
        keep.accept(local, value);
        return new Expr.LocalRef(local, value.span());
    }

    Expr subjectValue(Expression syntax) {
        Expr value = code.expressions.subject(syntax);
        return value.type() != Type.Simple.NULL
                ? value
                : site.report.fail(CheckCode.CANNOT_INFER, syntax.span(), "`null` does not tell what is being matched");
    }

    Expr instanceOf(Expression.InstanceOf syntax) {
        List<Expr> steps = new ArrayList<>();
        Subject subject = subject(
                subjectValue(syntax.subject()),
                local -> false,
                (local, value) -> steps.add(new Expr.Bind(local, value, syntax.mark())));
        Pattern pattern = PatternChecker.check(syntax.pattern(), subject, true, code);
        bindings.putAll(pattern.bindingsByLocal());
        steps.addAll(Exprs.conjuncts(subject.matches(pattern, syntax.mark())));
        return Exprs.all(steps, syntax.mark());
    }

    /** Checks code that only runs if a condition has had this outcome. */
    <T> T given(Expr condition, boolean outcome, Supplier<T> check) {
        site.scopes.open();
        assume(condition, outcome);
        T checked = check.get();
        site.scopes.close();
        return checked;
    }

    /** Adds to the innermost scope the names that are bound if a condition has had this outcome. */
    void assume(Expr condition, boolean outcome) {
        bound(condition, outcome).forEach(site::enter);
    }

    boolean binds(Expr condition, boolean outcome) {
        return bound(condition, outcome).findAny().isPresent();
    }

    private Stream<Scopes.Binding> bound(Expr condition, boolean outcome) {
        if (bindings.isEmpty()) {
            return Stream.empty();
        } else if (condition instanceof Expr.Bind bind) {
            return Stream.ofNullable(outcome ? bindings.get(bind.local()) : null);
        } else if (condition instanceof Expr.Unary not) {
            return bound(not.operand(), !outcome);
        }
        boolean needsBoth = condition instanceof Expr.Binary both
                && both.operator() == (outcome ? BinaryOperator.AND : BinaryOperator.OR);
        if (needsBoth && !chains.containsKey(condition)) {
            chains.put(
                    condition,
                    condition.operands().stream()
                            .flatMap(operand -> bound(operand, outcome))
                            .toList());
        }
        return needsBoth ? chains.getOrDefault(condition, List.of()).stream() : Stream.empty();
    }

    /** Declares a variable for each field of a tuple or a record, but for those that are named {@code _}. */
    void unpack(List<Name> names, Expr value, Span span, List<Stmt> out) {
        List<Type> fields = RecordType.fieldTypes(value.type());
        boolean fits = fields.size() == names.size();
        if (!fits && !Types.isError(value)) {
            site.report.error(
                    CheckCode.WRONG_PATTERN,
                    names.get(0).span().to(names.get(names.size() - 1).span()),
                    fields.isEmpty()
                            ? "only a tuple, a record or a dict's entry can be taken apart, not " + quote(value.type())
                            : quote(value.type()) + " has " + Reporter.count(fields.size(), "field") + ", not "
                                    + names.size(),
                    fields.isEmpty() ? null : "give each a name, or `_`");
        }
        Expr whole = !fits || value instanceof Expr.LocalRef
                ? value
                : Exprs.store(Local.temporary("parts", value.type()), value, out);
        for (int i = 0; i < names.size(); i++) {
            Name name = names.get(i);
            if (!name.text().equals("_")) {
                Local local = Local.declared(name.text(), fits ? fields.get(i) : Type.Simple.ERROR);
                site.symbols.inferred(site.bind(name, local));
                out.add(new Stmt.Declare(local, new Expr.Field(whole, i, local.type(), name.span()), span));
            }
        }
    }
}
