package dev.lorax.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.formats.Newick;
import dev.lorax.formats.Source;
import org.junit.jupiter.api.Test;

class PhylogenyTest {
    @Test
    void aBranchIsSharedAmongTheSpeciesBelowIt() {
        assertThat(Phylogeny.distinctness(Newick.read(Source.ofText("((a:1,b:2):4,c:8);"))))
                .containsExactly(new Phylogeny.Share("c", 8), new Phylogeny.Share("b", 4), new Phylogeny.Share("a", 3));
    }

    @Test
    void theGibbonStandsApartFromTheGreatApes() {
        assertThat(Phylogeny.report(Newick.read("data/apes.nwk"))).isEqualTo("""
                9 species on branches 77.00 long. The most distinct:
                   20.00  Lar gibbon
                    8.83  Human
                    7.63  Sumatran orangutan""");
    }
}
