package dev.lorax.transpiler.front.lorax.proposal;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.lorax.check.scope.FileScope;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.type.Types;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The specialisations that the calls in one compilation ask for. */
public final class Specialisations {
    /** How much deeper a function's arguments may grow while it calls itself. */
    private static final int MOST_GROWTH = 8;

    private static final int LARGEST_TYPE = 1_000;
    private static final int MOST_OF_ONE_FUNCTION = 200;

    private final IdentityHashMap<Declaration.Template, Map<List<Type>, Specialisation>> known =
            new IdentityHashMap<>();
    private final Set<Declaration.Template> endless = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Site, Specialisation> checking = new HashMap<>();
    private final Solver solver = new Solver(function -> inRound(function, Round::guess));
    private final Methods methods = new Methods();

    /** Makes {@code main} the start of the program. */
    void enter(FileScope file, Declaration.Template main) {
        List<Type> arguments = Collections.nCopies(main.parameters().size(), new Type.Tree(Type.Simple.STRING));
        Specialisation entry = new Specialisation(file, main, arguments, null);
        solver.fix(entry);
        methods.symbol(entry);
    }

    public Expr call(FileScope home, Declaration.Template function, List<Expr> written, Site site, Span span) {
        List<Expr> arguments = arguments(function, written, site, span);
        if (arguments == null) {
            return Reporter.invalid(span);
        }
        Specialisation caller = checking.get(site);
        Specialisation.Origin origin = new Specialisation.Origin(site.file.source(), span, caller);
        Specialisation callee =
                find(home, function, arguments.stream().map(Expr::type).toList(), origin);
        if (callee != null && callee.takesNull() && (caller == null || caller.stage != Specialisation.Stage.GUESSED)) {
            note(caller, callee);
            callee = find(home, function, withoutNulls(callee), origin);
        }
        if (callee == null) {
            return site.report.fail(
                    CheckCode.ENDLESS_SPECIALISATION,
                    span,
                    quote(function.name().text()) + " is called with ever new types, and would need a method for each",
                    "keep what grows in a tree, whose type stays the same however large it gets");
        } else if (caller != null && caller.stage != Specialisation.Stage.FIXED) {
            note(caller, callee);
            return new Expr.LocalRef(Local.temporary(callee.result), span);
        } else if (callee.isUnderWay) {
            return site.report.fail(
                    CheckCode.CANNOT_INFER,
                    span,
                    "the type of this call depends on itself",
                    "write the type of the variable that it initialises");
        }
        solver.fix(callee);
        List<Type> parameters = callee.arguments;
        List<Expr> passed = IntStream.range(0, arguments.size())
                .mapToObj(i -> site.typing.conversions.coerce(arguments.get(i), parameters.get(i), span))
                .toList();
        return new Expr.Call(methods.symbol(callee), List.of(), passed, callee.result, span);
    }

    private static void note(@Nullable Specialisation caller, Specialisation callee) {
        if (caller != null) {
            caller.callees.add(callee);
            callee.callers.add(caller);
        }
    }

    /** The arguments in the dialect's own types; null after an error. */
    private static @Nullable List<Expr> arguments(
            Declaration.Template function, List<Expr> written, Site site, Span span) {
        if (written.size() != function.parameters().size()) {
            site.report.error(
                    CheckCode.WRONG_ARGUMENTS,
                    span,
                    quote(function.name().text()) + " takes "
                            + Reporter.count(function.parameters().size(), "argument") + ", not " + written.size());
            return null;
        }
        List<Expr> arguments = written.stream()
                .map(argument -> TreeExpressions.passed(argument, site))
                .toList();
        return arguments.stream().anyMatch(Types::isError) ? null : arguments;
    }

    /** Null if there would be no end to them. */
    private @Nullable Specialisation find(
            FileScope home, Declaration.Template function, List<Type> types, Specialisation.Origin origin) {
        if (types.stream().anyMatch(type -> Guesses.isLargerThan(type, LARGEST_TYPE))) {
            return null;
        }
        Map<List<Type>, Specialisation> all = known.computeIfAbsent(function, key -> new LinkedHashMap<>());
        Specialisation found = all.get(types);
        if (found == null) {
            found = new Specialisation(home, function, types, origin);
            boolean grows =
                    origin.caller() != null && found.depth() > origin.caller().depth();
            if (all.size() == MOST_OF_ONE_FUNCTION
                    || (grows && (endless.contains(function) || hasOutgrownItself(found)))) {
                endless.add(function);
                return null;
            }
            all.put(types, found);
            solver.guess(found);
        }
        return found;
    }

    @SuppressWarnings("ReferenceEquality") // Syntax is too deep to compare.
    private static boolean hasOutgrownItself(Specialisation function) {

        return function.chain()
                .filter(caller -> caller.syntax == function.syntax)
                .anyMatch(caller -> function.depth() > caller.depth() + MOST_GROWTH);
    }

    /**
     * A {@code null} argument is the kind of tree that the function stores in it, or that another call passes there. Failing
     * that, it is a tree of what the function gives, or of another argument.
     */
    private List<Type> withoutNulls(Specialisation function) {
        List<Type> given = function.arguments;
        List<List<Type>> others = known.getOrDefault(function.syntax, Map.of()).keySet().stream()
                .filter(types -> IntStream.range(0, given.size())
                        .allMatch(i ->
                                given.get(i) == Type.Simple.NULL || given.get(i).equals(types.get(i))))
                .toList();
        List<Type> types = new ArrayList<>();
        for (Name parameter : function.syntax.parameters()) {
            int index = types.size();
            List<Type> candidates =
                    new ArrayList<>(List.of(function.variables.getOrDefault(parameter.text(), Guesses.NOTHING)));
            others.forEach(other -> candidates.add(other.get(index)));
            candidates.add(function.result);
            given.forEach(other -> candidates.add(Guesses.asTree(other)));
            types.add(
                    given.get(index) != Type.Simple.NULL
                            ? given.get(index)
                            : candidates.stream()
                                    .filter(Type.Tree.class::isInstance)
                                    .findFirst()
                                    .orElse(Guesses.ANY_TREE));
        }
        return types;
    }

    /** Checks in earnest each specialisation that has been called, and those that it calls in turn. */
    public void checkAll() {
        for (Specialisation next = methods.nextPending(); next != null; next = methods.nextPending()) {
            Specialisation function = next;
            inRound(function, round -> methods.add(function, round));
        }
    }

    private void inRound(Specialisation function, Consumer<Round> work) {
        Round round = new Round(function);
        checking.put(round.site, function);
        work.accept(round);
        checking.remove(round.site);
    }

    List<Member.Function> methodsOf(Declaration.Template function) {
        return methods.of(function);
    }
}
