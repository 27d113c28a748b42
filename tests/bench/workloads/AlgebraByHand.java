public class AlgebraByHand {
    sealed interface Expr {}

    record Num(int value) implements Expr {}

    record X() implements Expr {}

    record Add(Expr a, Expr b) implements Expr {}

    record Mul(Expr a, Expr b) implements Expr {}

    static final Expr X = new X();
    static int seed;

    static int next(int bound) {
        seed = (seed * 1103 + 12345) % 1299709;
        return seed % bound;
    }

    static Expr build(int levels) {
        if (levels == 0) return next(2) == 0 ? X : new Num(next(4));
        boolean isProduct = next(3) == 0;
        Expr a = build(levels - 1), b = build(levels - 1);
        return isProduct ? new Mul(a, b) : new Add(a, b);
    }

    static boolean is(Expr e, int value) { return e instanceof Num n && n.value == value; }

    static Expr simplify(Expr e) {
        if (e instanceof Add sum) {
            Expr a = simplify(sum.a), b = simplify(sum.b);
            if (a instanceof Num m && b instanceof Num n) return new Num(m.value + n.value);
            return is(a, 0) ? b : is(b, 0) ? a : new Add(a, b);
        }
        if (e instanceof Mul product) {
            Expr a = simplify(product.a), b = simplify(product.b);
            if (a instanceof Num m && b instanceof Num n) return new Num(m.value * n.value);
            if (is(a, 0) || is(b, 0)) return new Num(0);
            return is(a, 1) ? b : is(b, 1) ? a : new Mul(a, b);
        }
        return e;
    }

    static int evaluate(Expr e, int x) {
        if (e instanceof Num n) return n.value;
        if (e instanceof Add sum) return evaluate(sum.a, x) + evaluate(sum.b, x);
        if (e instanceof Mul product) return evaluate(product.a, x) * evaluate(product.b, x);
        return x;
    }

    public static void main(String[] args) {
        int sum = 0;
        for (int round = 0; round < 1200; round++) {
            Expr e = simplify(build(13));
            for (int x = 0; x < 10; x++) sum = sum * 31 + evaluate(e, x);
        }
        System.out.println(sum);
    }
}
