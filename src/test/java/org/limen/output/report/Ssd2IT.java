package org.limen.output.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.cli.Cli;
import org.limen.testing.DecisionsAssert;
import org.limen.testing.ReferenceFiles;
import org.limen.testing.Workbench;

/** SSD2 in and out, by EFSA's Chemical Monitoring Reporting Guidance. */
class Ssd2IT {

    private static final String HEADER = "sampId,sampMatCode,paramCode,resUnit,resType,resVal,";

    @TempDir
    Path folder;

    private List<Map<String, String>> written(String pack, String records) throws IOException {
        return ReferenceFiles.csv(
                Cli.run("decide", Cli.write(folder, "r.csv", records), "--policy", pack, "--format", "ssd2")
                        .out()
                        .replace("\uFEFF", ""),
                ',');
    }

    @Test
    void aPesticideResultIsNotCorrectedAndKeepsTheLaboratorysUncertainty() throws IOException {
        assertThat(written("eu-pesticides", HEADER + """
                resValRec,resValUncert,evalLowLimit
                P2,A01DJ,RF-1,G061A,VAL,0.09,60,,0.1
                P3,A01DJ,RF-1,G061A,VAL,0.05,,0.031,0.1
                """))
                .extracting("resVal", "resValUncert", "evalCode")
                .containsExactly(tuple("0.09", "", "J002A"), tuple("0.05", "0.031", "J002A"));
    }

    @Test
    void aCorrectedResultIsWrittenAsItWasJudged() throws IOException {
        assertThat(written(
                        "eu-contaminants",
                        HEADER + "resValRec,resValUncertSD,evalLowLimit\nS,A01DJ,RF-1,G061A,VAL,0.09,60,0.006,0.1\n"))
                .extracting("resVal", "resValRecCorr", "resValUncert", "resValUncertSD", "evalLowLimit", "evalCode")
                .containsExactly(tuple("0.15", "Y", "0.02", "0.01", "0.1", "J003A"));
    }

    @Test
    void replicatesAreWrittenAsTheirMeanOnTheLimitsBasis() throws IOException {
        assertThat(written("eu-feed", HEADER + """
                resValUncert,exprResPerc,evalLowLimit
                S,A0BA0,RF-1,G061A,VAL,14,2.8,moistPerc=70,30
                S,A0BA0,RF-1,G061A,VAL,16,3.2,moistPerc=70,30
                """))
                .extracting("resVal", "resValUncert", "exprResType", "evalCode")
                .containsExactly(tuple("44", "8.8", "B004A", "J003A"));
    }

    @Test
    void aResultAt88PerCentDryMatterNeedsNoMoisture() {
        new Workbench(folder)
                .decide(HEADER + "exprResType,evalLowLimit\nS,A0BA0,RF-1,G061A,VAL,14,B004A,30\n", "eu-feed")
                .sample("S")
                .isCleared();
    }

    @Test
    void aLimitThatWouldContradictTheCodeIsLeftOut() throws IOException {
        assertThat(written(
                        "eu-veterinary-drugs",
                        HEADER + "evalLowLimit,evalLimitType\nS,A01QX,RF-00000525-VET,G050A,VAL,0.15,0.15,W006A\n"))
                .extracting("evalLowLimit", "evalCode")
                .containsExactly(tuple("", "J003A"));
    }

    @Test
    void theAnalysedMatrixDecides() {
        Path limits = Cli.write(
                folder,
                "l.csv",
                "analyte,commodity,commodity_code,limit,unit\nRF-1,Apples,A01DJ,1,mg/kg\nRF-1,Apple"
                        + " juice,A039M,0.1,mg/kg\n");
        DecisionsAssert decided = new Workbench(folder)
                .decide(
                        HEADER
                                + "sampMatText,anMatCode\nJUICE,A01DJ,RF-1,G061A,VAL,0.9,Apples,A039M\n"
                                + "FRUIT,A01DJ,RF-1,G061A,VAL,0.9,Apples,\n",
                        "eu-pesticides",
                        "--limits",
                        limits);
        decided.sample("JUICE").isCondemned();
        decided.sample("FRUIT").isCleared();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            CCA, ,    110, ,    100, W002A, accept
            CCA, ,    0.1, ,    ,    W012A, accept
            CCB, ,    ,    0.5, ,    W012A, accept
            VAL, 0.9, 0.1, ,    ,    W012A, reject
            VAL, 0.9, 0.1, ,    1,   W005A, reject
            VAL, 0.9, ,    ,    1,   W015A, review
            VAL, 0.9, ,    ,    1,   W013A, review
            VAL, 0.9, ,    ,    1,   W010A, review
            CCA, ,    110, ,    1,   W002A, review
            """)
    void theTypesOfResultAndLimitAreRead(ArgumentsAccessor cells) {
        String record = cells.toList().stream()
                .limit(6)
                .map(cell -> Objects.toString(cell, ""))
                .collect(joining(","));
        new Workbench(folder)
                .decide(
                        HEADER + "CCalpha,CCbeta,evalLowLimit,evalLimitType\nS,A01QX,RF-1,G050A," + record + "\n",
                        "eu-veterinary-drugs")
                .sample("S")
                .hasAction(cells.getString(6));
    }

    @Test
    void aMessageKeepsItsHeaderAndTakesTheSchemasOrder() {
        Path message = Cli.write(folder, "m.xml", """
                <message><header><type>dcfmsg</type><senderMessageId>A &amp; B</senderMessageId></header>
                <payload><operation><opType>Insert</opType></operation><dataset>
                <result><sampId>A</sampId><paramCode>RF-1</paramCode><resUnit>G061A</resUnit><resLOQ>0.01</resLOQ>
                <resType>LOQ</resType><evalLowLimit>0.1</evalLowLimit></result>
                <result><sampId>B</sampId><paramCode>RF-1</paramCode><resUnit>G061A</resUnit><resVal>0.3</resVal>
                <resType>VAL</resType><evalLowLimit>0.1</evalLowLimit><actTakenCode>R</actTakenCode></result>
                </dataset></payload></message>
                """);
        assertThat(Cli.run("decide", message, "--policy", "eu-pesticides", "--format", "ssd2")
                        .out())
                .containsSubsequence(
                        "<header>",
                        "<senderMessageId>A &amp; B<",
                        "<payload>",
                        "<opType>Insert<",
                        "<dataset>",
                        "<sampId>B<",
                        "<resVal>",
                        "<resType>",
                        "<evalLowLimit>",
                        "<evalCode>J003A<",
                        "<actTakenCode>");
    }
}
