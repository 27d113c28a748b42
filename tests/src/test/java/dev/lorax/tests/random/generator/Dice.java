package dev.lorax.tests.random.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Seeded choices. */
public final class Dice {
    private final SplittableRandom random;

    public Dice(long seed) {
        this.random = new SplittableRandom(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean oneIn(int odds) {
        return below(odds) == 0;
    }

    /** Null if there is nothing to choose from. */
    public <T> T pick(List<T> choices) {
        return choices.isEmpty() ? null : choices.get(below(choices.size()));
    }

    public <T> List<T> several(int least, int most, Supplier<T> make) {
        List<T> made = new ArrayList<>();
        for (int count = least + below(most - least + 1); count > 0; count--) {
            made.add(make.get());
        }
        return made;
    }
}
