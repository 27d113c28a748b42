package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where an integer meets a floating-point number, and becomes one. */
public final class Promotions {
    private final Typing typing;
    private boolean areSuspended;

    Promotions(Typing typing) {
        this.typing = typing;
    }

    /** Whether an integer mixes with a floating-point number here, and a string with any value. */
    public boolean areAllowed() {
        return !areSuspended && typing.dialect.mixesOperands();
    }

    public boolean areSuspended() {
        return areSuspended;
    }

    /** Checks something as if nothing mixed. Where there are several readings, one that passes so wins. */
    public <T extends @Nullable Object> T without(Supplier<T> check) {
        boolean outer = areSuspended;
        areSuspended = true;
        T result = check.get();
        areSuspended = outer;
        return result;
    }

    /** The first reading that draws no error: without promotions, or failing that with them. Null if there is none. */
    public <R> @Nullable Expr firstWithoutErrors(List<R> readings, Function<R, Expr> check) {
        Expr unmixed = without(() -> first(readings, check));
        return unmixed != null || areSuspended ? unmixed : first(readings, check);
    }

    private <R> @Nullable Expr first(List<R> readings, Function<R, Expr> check) {
        int mark = typing.report.mark();
        for (R reading : readings) {
            Expr checked = check.apply(reading);
            if (!typing.report.hasErrorsSince(mark)) {
                return checked;
            }
            typing.report.forgetSince(mark);
        }
        return null;
    }

    /** The type that Java promotes some numbers to, if there are both kinds among them; else null. */
    public @Nullable Primitive common(List<Expr> values) {
        List<Type> types = values.stream()
                .map(value -> JavaValues.asNumber(value).type())
                .distinct()
                .toList();
        boolean areMixed = types.stream().anyMatch(Types::isInteger)
                && types.stream().anyMatch(Types::isFloating)
                && types.stream().allMatch(Types::isNumber);
        if (!areMixed || !areAllowed()) {
            return null;
        }
        return types.contains(Primitive.DOUBLE) ? Primitive.DOUBLE : Primitive.FLOAT;
    }

    /** An integer as the floating-point type of what stands beside it; any other value as it is. */
    public Expr promote(Expr value, Type type) {
        Expr number = JavaValues.asNumber(value);
        return Types.isInteger(number.type()) && Types.isFloating(type) && areAllowed()
                ? new Expr.Convert(Expr.Convert.Kind.WIDEN, number, type, value.span())
                : value;
    }

    /** Whether a value is an integer that has been promoted, or arithmetic on one. */
    public static boolean isPromoted(Expr value) {
        Expr rest = value;
        while (rest instanceof Expr.Binary || rest instanceof Expr.Unary) {
            if (rest instanceof Expr.Binary binary && isPromoted(binary.right())) {
                return true;
            }
            rest = rest.operands().get(0);
        }
        return rest instanceof Expr.Convert convert
                && convert.kind() == Expr.Convert.Kind.WIDEN
                && Types.isInteger(convert.operand().type());
    }
}
