package dev.lorax.transpiler.front.lorax.check.pattern;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.call.InnerCode;
import dev.lorax.transpiler.front.lorax.check.scope.Scopes;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.JavaValues;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.front.lorax.syntax.Expression;
import dev.lorax.transpiler.front.lorax.syntax.PatternSyntax;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks one pattern against the type of its subject, and works out its tests. */
public final class PatternChecker {
    private final Subject subject;
    private final Site site;
    private final Typing typing;
    private final PatternNames names;
    private final InnerCode code;
    private final Pattern pattern = new Pattern();

    private PatternChecker(Subject subject, InnerCode code) {
        this.subject = subject;
        this.site = subject.site;
        this.typing = site.typing;
        this.code = code;
        this.names = new PatternNames(subject, code);
    }

    /** The names that it binds are not in scope yet. After {@code instanceof} it may also be a bare type. */
    public static Pattern check(PatternSyntax syntax, Subject subject, boolean mayBeBareType, InnerCode code) {
        PatternChecker checker = new PatternChecker(subject, code);
        int mark = checker.site.report.mark();
        if (mayBeBareType && syntax instanceof PatternSyntax.Named named) {
            checker.named(named, subject.top, true);
        } else {
            checker.match(syntax, subject.top);
        }
        checker.pattern.isBroken |= checker.site.report.hasErrorsSince(mark) || Types.isError(subject.top.type());
        return checker.pattern;
    }

    private void match(PatternSyntax syntax, Place place) {
        if (syntax instanceof PatternSyntax.Binding binding) {
            if (place.type() instanceof Type.Tree && !binding.mayBeEmpty()) {
                require(place, new Test.Present());
            }
            site.symbols.inferred(bind(binding.name(), place, place.type()));
        } else if (syntax instanceof PatternSyntax.As named) {
            match(named.pattern(), place);
            site.symbols.inferred(bind(named.name(), place, place.type()));
        } else if (syntax instanceof PatternSyntax.Literal literal) {
            literal(literal.value(), place);
        } else if (syntax instanceof PatternSyntax.Named named) {
            named(named, place, false);
        } else if (syntax instanceof PatternSyntax.Tuple tuple) {
            Place value = valueOf(place);
            fields(
                    tuple.fields(),
                    value.type() instanceof Type.Tuple ? value : refuse("a tuple", value, syntax.span()),
                    syntax.span());
        } else if (syntax instanceof PatternSyntax.Typed typed) {
            typed(typed, place);
        } else if (syntax instanceof PatternSyntax.Node node) {
            node(node, place);
        } else if (syntax instanceof PatternSyntax.Invalid invalid) {
            Place nowhere = broken();
            invalid.names()
                    .forEach(name -> pattern.names.add(new Pattern.Bound(
                            new Scopes.Binding(name, null), Local.temporary(Type.Simple.ERROR), nowhere)));
        }
    }

    private void require(Place place, Test.Question question) {
        require(new Test(place, question));
    }

    private void require(Test test) {
        if (!pattern.tests.contains(test)) {
            pattern.tests.add(test);
        }
    }

    private Scopes.Binding bind(Name name, Place place, Type type) {
        pattern.names.stream()
                .filter(earlier -> earlier.local().name().equals(name.text()))
                .findFirst()
                .ifPresent(earlier ->
                        site.report.duplicate(name, earlier.binding().name.span()));
        typing.dialect.checkName(name);
        Local local = Local.declared(name.text(), type);
        Scopes.Binding binding = new Scopes.Binding(name, local);
        site.symbols.local(name, binding);
        site.finals.addMatched(local);
        pattern.names.add(new Pattern.Bound(binding, local, place));
        return binding;
    }

    /** Where a pattern for a value looks: in the node, if the place is a tree. */
    private Place valueOf(Place place) {
        if (!(place.type() instanceof Type.Tree)) {
            return place;
        }
        require(place, new Test.Present());
        return place.value();
    }

    private Place refuse(String what, Place place, Span span) {
        if (!Types.isError(place.type())) {
            site.report.error(
                    CheckCode.WRONG_PATTERN,
                    span,
                    "this pattern matches " + what + ", but the value here is " + quote(place.type()));
        }
        return broken();
    }

    private Place broken() {
        pattern.isBroken = true;
        return Place.subject(Type.Simple.ERROR);
    }

    private void node(PatternSyntax.Node syntax, Place place) {
        if (!Types.isTree(place.type())) {
            Place nowhere = refuse("a tree", place, syntax.span());
            match(syntax.value(), nowhere);
            Stream.concat(syntax.slots().stream(), Stream.ofNullable(syntax.rest()))
                    .forEach(part -> match(part, nowhere));
            return;
        }
        Place node = place.nodes();
        match(syntax.value(), valueOf(node));
        if (syntax.rest() == null) {
            require(node, new Test.EndsBefore(syntax.slots().size()));
        }
        for (int slot = 0; slot < syntax.slots().size(); slot++) {
            match(syntax.slots().get(slot), node.slot(slot));
        }
        if (syntax.rest() != null) {
            match(syntax.rest(), node.slotsFrom(syntax.slots().size()));
        }
    }

    private void fields(List<PatternSyntax> written, Place owner, Span span) {
        int count = RecordType.fieldTypes(owner.type()).size();
        if (count != written.size() && !Types.isError(owner.type())) {
            site.report.error(
                    CheckCode.WRONG_PATTERN,
                    span,
                    quote(owner.type()) + " has " + Reporter.count(count, "field") + ", not " + written.size(),
                    "write it as in " + quote(Coverage.withAnyFields(owner.type())) + ", with a pattern for each");
        }
        for (int i = 0; i < written.size(); i++) {
            match(written.get(i), count == written.size() ? owner.field(i) : broken());
        }
    }

    private void named(PatternSyntax.Named syntax, Place place, boolean mayBeBareType) {
        PatternNames.Meaning meaning = names.resolve(syntax, Types.scalar(place.type()));
        Type type = meaning.type();
        if (meaning.constant() != null) {
            constant(meaning.constant(), syntax.path().text(), place, syntax.span());
            return;
        }
        Place narrowed = narrow(valueOf(place), type, syntax.span());
        boolean isBareCase = type instanceof RecordType chosen
                && chosen.owner() != null
                && chosen.fields().isEmpty();
        if (syntax.fields() != null) {
            fields(syntax.fields(), narrowed, syntax.span());
        } else if (!isBareCase && !mayBeBareType && !Types.isError(narrowed.type())) {
            String name = syntax.path().text();
            boolean hasFields = type instanceof RecordType;
            String rest = hasFields
                    ? Coverage.withAnyFields(type).substring(type.toString().length())
                    : " _";
            site.report.advise(
                    CheckCode.WRONG_PATTERN,
                    syntax.span(),
                    quote(name)
                            + (hasFields
                                    ? " has fields, which need patterns"
                                    : " is a type, which needs a name after it"),
                    Hint.write(name + rest, syntax.span()));
        }
    }

    private void typed(PatternSyntax.Typed syntax, Place place) {
        Type type = names.type(syntax.type(), Types.scalar(place.type()));
        boolean isWhole = type instanceof Type.Tree && place.type() instanceof Type.Tree;
        Place narrowed = narrow(isWhole ? place : valueOf(place), type, syntax.span());
        if (syntax.name() != null && !syntax.name().text().equals("_")) {
            bind(syntax.name(), narrowed, type);
        }
    }

    /** The place as a class, a record or a case, with the test that it is one. */
    private Place narrow(Place place, Type target, Span span) {
        Type type = place.type();
        if (Types.isError(type) || Types.isError(target)) {
            return broken();
        } else if (target instanceof RecordType chosen && chosen.owner() != null && type != target) {
            Place whole = narrow(place, chosen.owner(), span);
            require(whole, new Test.OneOf(Set.of(chosen)));
            return Types.isError(whole.type()) ? whole : whole.as(chosen);
        }
        // Java holds a primitive in a box, and a string as a String.
        Type held = type == target || !(target instanceof Primitive || target == Type.Simple.STRING)
                ? target
                : JavaValues.passedAs(target);
        switch (typing.casts.overlap(type, held)) {
            case ALWAYS -> {
                if (type instanceof Type.JavaClass || type instanceof Type.Tree) {
                    require(place, new Test.Present());
                }
            }
            case TESTABLE -> require(place, new Test.Instance(held));
            case UNTESTABLE -> {
                site.report.error(
                        CheckCode.NEEDS_TYPE_AT_RUN_TIME,
                        span,
                        "the running program cannot tell whether " + quote(type) + " is " + quote(target),
                        "type arguments are not known then; name a class that has none, or leave them out");
                return broken();
            }
            case NEVER -> {
                return refuse(quote(target), place, span);
            }
        }
        return place.as(held);
    }

    private void literal(Expression syntax, Place place) {
        Type type = place.type();
        if (!(syntax instanceof Expression.NullLiteral)) {
            constant(
                    code.value(syntax, Types.scalar(type)),
                    site.report.file().text(syntax.span()),
                    place,
                    syntax.span());
        } else if (type == Type.Simple.STRING) {
            require(place, new Test.OneOf(Set.of("")));
        } else if (type instanceof Type.Tree || type instanceof Type.JavaClass || type instanceof Type.Function) {
            require(new Test(place, new Test.Present(), false));
        } else {
            refuse("`null`", place, syntax.span());
        }
    }

    private void constant(Expr constant, String written, Place whole, Span span) {
        boolean isCharacter = whole.type() == Type.Simple.STRING && constant.type() == Primitive.CHAR;
        boolean isWhole = !isCharacter && typing.conversions.tryConvert(constant, whole.type()) != null;
        Place place = isWhole ? whole : valueOf(isCharacter ? whole.nodes() : whole);
        Expr value = typing.conversions.tryConvert(constant, place.type());
        if (value == null || Types.isError(value)) {
            refuse(quote(constant.type()), Types.isError(constant) ? broken() : place, span);
            return;
        }
        Object key = names.key(value);
        if (key instanceof Boolean truth) {
            require(new Test(place, new Test.OneOf(Set.of(true)), truth));
        } else {
            Object name = key != null ? key : List.of(written, place.type());
            subject.remember(name, value);
            require(place, key != null ? new Test.OneOf(Set.of(key)) : new Test.Equal(name));
        }
    }
}
