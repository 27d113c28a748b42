package dev.lorax.transpiler.lower.size;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.Walk;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.lower.analysis.Usage;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Refuses, in Lorax's terms, what is left that {@code javac} or the JVM could not take. */
public final class Limits {
    private static final int MOST_PARAMETER_SLOTS = 250;
    private static final int MOST_CASES = 1_000;
    private static final int MOST_CONSTANTS = 64_000;
    private static final int LARGEST_METHOD = CodeSize.METHOD_LIMIT + 4_000;

    private final SourceFile source;
    private final Consumer<Diagnostic> diagnostics;

    public Limits(SourceFile source, Consumer<Diagnostic> diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
    }

    void checkLiteralDegree(int degree, Span span) {
        if (degree > Degree.MAX && degree != Degree.OPEN) {
            refuse(
                    LimitCode.LITERAL_TOO_WIDE,
                    span,
                    "a degree is at most 65,536, and this literal needs " + degree,
                    "write `(*)` after it");
        }
    }

    /** Whether Java can spell every type. Inference can build types of any size, which the passes must not meet. */
    public boolean allowsTypes(Unit unit) {
        List<Stmt> code = new ArrayList<>();
        for (Member member : unit.members()) {
            if (member instanceof Member.Function function) {
                code.add(function.body());
            } else if (member instanceof Member.Variable variable) {
                code.add(Exprs.evaluate(Objects.requireNonNullElse(variable.initializer(), variable.start())));
            }
        }
        return !Walk.any(code, this::refusesType);
    }

    private boolean refusesType(Expr expression) {
        boolean isTooLarge = TypeSize.isTooLarge(expression.type());
        if (isTooLarge) {
            refuse(LimitCode.TYPE_TOO_LARGE, expression.span(), TypeSize.MESSAGE, TypeSize.HINT);
        }
        return isTooLarge;
    }

    public void check(Unit unit) {
        for (Member member : unit.members()) {
            if (member instanceof Member.Function function) {
                checkSlots(function.symbol().signature().parameters(), "parameters", member.nameSpan());
                checkBody(function);
            } else if (member instanceof Member.RecordClass declared) {
                checkSlots(RecordType.fieldTypes(declared.type()), "fields", member.nameSpan());
            } else if (member instanceof Member.EnumClass declared) {
                checkCases(declared);
            }
        }
        if (ConstantPool.sizeFor(unit) > MOST_CONSTANTS) {
            refuse(
                    LimitCode.FILE_TOO_LARGE,
                    new Span(0, 0),
                    "this file has more functions, names and constants than one JVM class can hold",
                    "split it into several files");
        }
    }

    private void checkCases(Member.EnumClass declared) {
        List<RecordType> cases = declared.type().cases();
        if (cases.size() > MOST_CASES) {
            refuse(
                    LimitCode.TYPE_TOO_LARGE,
                    declared.nameSpan(),
                    "an enum has at most 1,000 cases",
                    "split it, or keep the values in a list");
        }
        for (int i = 0; i < cases.size(); i++) {
            checkSlots(
                    RecordType.fieldTypes(cases.get(i)),
                    "fields",
                    declared.cases().get(i));
        }
    }

    private void checkSlots(List<Type> types, String what, Span span) {
        if (slots(types) > MOST_PARAMETER_SLOTS) {
            refuse(
                    LimitCode.TOO_MANY_PARAMETERS,
                    span,
                    "there can be at most " + MOST_PARAMETER_SLOTS + " " + what
                            + ", a `long` or a `double` counting twice",
                    "group some of them in a record");
        }
    }

    private static int slots(List<Type> types) {
        return types.stream()
                .mapToInt(type -> type == Primitive.LONG || type == Primitive.DOUBLE ? 2 : 1)
                .sum();
    }

    private void checkBody(Member.Function function) {
        if (hasTooLargeMethod(function.body())) {
            boolean isInitializer = function.role() == Member.Role.INITIALIZER;
            refuse(
                    LimitCode.FUNCTION_TOO_LARGE,
                    function.nameSpan(),
                    (isInitializer ? "this file's initialisers are" : "this function is")
                            + " too large for the JVM, even when split",
                    "move parts into functions of their own; a method has 64 KiB of code, and a part of one shares at most "
                            + MOST_PARAMETER_SLOTS + " variables");
        }
    }

    /** Each lambda becomes a method too, whose parameters are its own and what it captures. */
    private static boolean hasTooLargeMethod(Stmt.Block body) {
        Set<Local> cells = new HashSet<>();
        Walk.each(
                body,
                statement -> {
                    if (statement instanceof Stmt.Declare declare && declare.isCell()) {
                        cells.add(declare.local());
                    }
                },
                expression -> {});
        Predicate<Stmt> isTooLarge = code -> CodeSize.of(code, cells::contains) > LARGEST_METHOD;
        return isTooLarge.test(body)
                || Walk.any(
                        body,
                        step -> step instanceof Expr.Lambda lambda
                                && (takesTooMuch(lambda) || isTooLarge.test(lambda.body())));
    }

    private static boolean takesTooMuch(Expr.Lambda lambda) {
        Stream<Local> passed = Stream.concat(Usage.capturedBy(lambda).stream(), lambda.parameters().stream());
        return slots(passed.map(Local::type).toList()) > MOST_PARAMETER_SLOTS;
    }

    private void refuse(LimitCode code, Span span, String message, String hint) {
        SourceFile.Part part = source.partAt(span.start());
        Span own = new Span(
                span.start() - part.offset(),
                Math.min(span.end() - part.offset(), part.file().text().length()));
        diagnostics.accept(
                Diagnostic.of(code, part.file(), own, message).withHint(hint).includedBy(part.route()));
    }
}
