package dev.lorax.runtime;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TextIndexTest {
    @Test
    void positionsFollowEveryEditOfSharedNodes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            List<CharTree> nodes = new ArrayList<>();
            for (String word : List.of("abcdef", "ghij")) {
                requireNonNull(Text.of(word).tree()).preorder().forEach(node -> nodes.add((CharTree) node));
            }
            List<Text> strings = nodes.stream().map(Text::of).toList();
            for (int step = 0; step < 20; step++) {
                edit(random, nodes.get(random.nextInt(nodes.size())), nodes.get(random.nextInt(nodes.size())));
                strings.stream().filter(text -> random.nextBoolean()).forEach(TextIndexTest::assertIndexed);
            }
        }
    }

    private static void edit(SplittableRandom random, CharTree node, CharTree other) {
        try {
            switch (random.nextInt(8)) {
                case 0 -> node.detach();
                case 1 -> node.remove(0);
                case 2 -> node.promote();
                case 3 -> node.prepend(other);
                case 4 -> node.rotate(1);
                case 5 -> node.widen(2 + random.nextInt(2));
                default -> node.setChild(0, other);
            }
        } catch (LoraxException refused) {
            // An edit that is refused changes nothing.
        }
    }

    private static void assertIndexed(Text text) {
        StringBuilder read = new StringBuilder();
        for (int i = 0; i < text.size(); i++) {
            read.append(text.get(i));
        }
        assertThat(read.toString()).isEqualTo(text.toString());
    }
}
