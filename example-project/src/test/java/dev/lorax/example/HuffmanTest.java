package dev.lorax.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.runtime.Forest;
import dev.lorax.runtime.IntTree;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Calls the Lorax functions as the static methods that they become. */
class HuffmanTest {
    private final IntTree code = Huffman.build(List.of(8L, 0L, 1L, 4L, 2L));

    @Test
    void rareSymbolsLieDeepAndAbsentOnesNowhere() {
        assertThat(code).hasToString("-1[-1[-1[2, 4], 3], 0]");
        assertThat(Huffman.codes(code)).isEqualTo(Map.of(0, "1", 3, "01", 4, "001", 2, "000"));
        assertThat(Huffman.covers(code, 1)).isFalse();
    }

    @Test
    void decodingFollowsTheBitsToALeaf() {
        BitReader bits = reading((byte) 0b001_1_01_00);
        assertThat(List.of(Huffman.decode(code, bits), Huffman.decode(code, bits), Huffman.decode(code, bits)))
                .containsExactly(4, 0, 3);
    }

    @Test
    void aSavedTreeLoadsEqualIfItMayBeThatHigh() {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        BitWriter bits = new BitWriter(saved);
        Huffman.save(code, bits);
        bits.finish();
        assertThat(Huffman.load(reading(saved.toByteArray()), 4)).isEqualTo(code);
        assertThat(Huffman.load(reading(saved.toByteArray()), 3)).isNull();
    }

    @Test
    void theProposalAndTreePlusPlusAreCalledInTheSameWay() {
        assertThat(Shape.tips(code)).isEqualTo(4);
        assertThat(Lengths.group(code)).hasToString("3[1[0], 2[3], 3[2, 4]]");
    }

    @Test
    void grootCountsTheBitsThatSaveWrites() {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        BitWriter bits = new BitWriter(saved);
        for (int i = 0; i < Byte.SIZE; i++) {
            Huffman.save(code, bits);
        }
        bits.finish();
        assertThat(Overhead.savedBits(Forest.from(code), 9)).isEqualTo(saved.size());
    }

    @Test
    void leftwriteTakesAndGivesPlainObjects() {
        assertThat(Ranges.condense(List.of(1, 2, 3, 5, 7, 8))).isEqualTo("1-3 5 7-8");
        assertThat(Ranges.condense(List.of())).isEqualTo("");
    }

    @Test
    void aDescriptionListsTheSymbolsByLength() {
        assertThat(Huffman.describe(code).lines())
                .containsExactly(
                        "symbols: 4, fewest bits: 1",
                        "saved in 43 bits",
                        "length 1: 0",
                        "length 2: 3",
                        "length 3: 2 4");
        assertThat(Huffman.describe(Huffman.build(List.of(0L, 1L))).lines())
                .containsExactly("symbols: 1, fewest bits: 0", "saved in 10 bits", "length 0: 1");
    }

    private static BitReader reading(byte... bytes) {
        return new BitReader(new ByteArrayInputStream(bytes));
    }
}
