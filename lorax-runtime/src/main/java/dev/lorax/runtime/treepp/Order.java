package dev.lorax.runtime.treepp;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code ==} and {@code <} on boxed values. */
final class Order {
    private Order() {}

    static boolean areEqual(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return x.doubleValue() == y.doubleValue();
        }
        boolean hasContent =
                a instanceof Integer || a instanceof String || a instanceof Character || a instanceof Boolean;
        return a == b || (a != null && hasContent && a.equals(b));
    }

    /** The sign of the difference. Where a NaN decides, that is NaN, unless the order must be total. */
    static double compare(@Nullable Object a, @Nullable Object b, boolean isTotal) {
        if (a instanceof Integer x && b instanceof Integer y) {
            return Integer.compare(x, y);
        } else if (a instanceof Character x && b instanceof Character y) {
            return Character.compare(x, y);
        } else if (a instanceof String x && b instanceof String y) {
            return Integer.signum(x.compareTo(y));
        } else if (a instanceof Double x && b instanceof Double y) {
            if (areEqual(x, y)) {
                return 0;
            }
            return isTotal ? Double.compare(x, y) : Math.signum(x - y);
        } else if (a instanceof List<?> x && b instanceof List<?> y) {
            Iterator<?> left = x.iterator();
            Iterator<?> right = y.iterator();
            double sign = 0;
            while (sign == 0 && left.hasNext() && right.hasNext()) {
                sign = compare(left.next(), right.next(), isTotal);
            }
            return sign == 0 ? Integer.compare(x.size(), y.size()) : sign;
        }
        throw Edits.fault("<", "NULL has no order");
    }
}
