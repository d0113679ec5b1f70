<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="sigconform report" tests="706" failures="0" errors="0" time="0.017">
 <testsuite name="level 1" tests="158" failures="0" errors="0" skipped="59" time="0.017" timestamp="2026-12-25T17:18:56Z">
  <properties>
   <property name="program-version" value="1.2.0" />
   <property name="program-commit" value="0578e1cb4f05" />
   <property name="suite" value="default" />
   <property name="verdict" value="pass" />
   <property name="annex-a" value="pass" />
   <property name="level-verdict" value="pass" />
   <property name="level-verdict.full" value="pass" />
   <property name="level-verdict.compact" value="pass" />
   <property name="level-verdict.compressed" value="pass" />
   <property name="exit-code" value="0" />
  </properties>
  <testcase name="C-format the input is in one of the formats covered" classname="sigconform.level-1" time="0" />
  <testcase name="W-wrapped the record does not lie in an unknown wrapper" classname="sigconform.level-1" time="0" />
  <testcase name="T-1 format identifier is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-2 version number is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-3 record length is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-5 number of representations is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-8 representation length is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-10 capture year is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-11 capture month is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-12 capture day is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-13 capture hour is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-14 capture minute is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-15 capture second is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-16 capture millisecond is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-17 device technology is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-18 device vendor is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-19 device type is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-20 number of quality blocks is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-21 quality score is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-22 quality algorithm vendor is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-23 quality algorithm is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-24 X inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-25 Y inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-26 Z inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-27 VX inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-28 VY inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-29 AX inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-30 AY inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-31 T inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-32 DT inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-33 F inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-34 S inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-35 TX inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-36 TY inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-37 A inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-38 E inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-39 R inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-47 X reserved bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-61 Y reserved bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-75 Z reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-89 VX reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-103 VY reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-117 AX reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-131 AY reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-145 T reserved bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-159 DT reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-173 F reserved bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-187 S reserved bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-201 TX reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-215 TY reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-229 A reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-243 E reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-257 R reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-264 number of samples is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-284 extended data length is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-286 extended data is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-287 data block tag is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-288 encoding of the data block length is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-290 body tag is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-291 encoding of the body length is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-311 extended data tag is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-312 encoding of the extended data length is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-314 extended data" classname="sigconform.level-1" time="0" />
  <testcase name="T-315 format identifier is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-316 version number is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-324 capture year is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-325 capture month is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-326 capture day is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-327 capture hour is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-328 capture minute is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-329 capture second is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-330 capture millisecond is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-331 device technology is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-332 device vendor is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-333 device type is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-335 quality score is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-336 quality algorithm vendor is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-337 quality algorithm is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-338 X inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-339 Y inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-340 Z inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-341 VX inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-342 VY inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-343 AX inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-344 AY inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-345 T inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-346 DT inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-347 F inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-348 S inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-349 TX inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-350 TY inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-351 A inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-352 E inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-353 R inclusion bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-361 X reserved bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-375 Y reserved bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-389 Z reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-403 VX reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-417 VY reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-431 AX reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-445 AY reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-459 T reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-473 DT reserved bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-487 F reserved bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-501 S reserved bit is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-515 TX reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-529 TY reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-543 A reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-557 E reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-571 R reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-578 number of samples is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-580 compression algorithm is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-581 compressed data length is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-586 extended data length is valid" classname="sigconform.level-1" time="0" />
  <testcase name="T-588 extended data is valid" classname="sigconform.level-1" time="0" />
  <testcase name="E07-identifier format identifier is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-version version number is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-channel-reserved reserved bit is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-scale scale field is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-reserved reserved byte is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-preamble body preamble is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-values sample values" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-block-tag data block tag is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-block-length-form encoding of the data block length is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-body-tag body tag is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-body-length-form encoding of the body length is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-extension-tag extended data tag is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-extension-length-form encoding of the extended data length is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-identifier format identifier is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-version version number is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-some-representation number of representations is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-certification certification flag is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-year capture year is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-month capture month is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-day capture day is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-hour capture hour is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-minute capture minute is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-second capture second is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-millisecond capture millisecond is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-technology device technology is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-quality-blocks number of quality blocks is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-quality-score quality score is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-scale scale field is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-some-event number of events is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-window the smoothing window is odd" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-values event values" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-turn-kind a turning point's kind comes with its turning point" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-extended-data extended data is valid" classname="sigconform.level-1" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="C-header each representation starts with a whole header" classname="sigconform.level-1" time="0" />
  <testcase name="C-algorithm the compression algorithm is not a reserved number" classname="sigconform.level-1" time="0" />
  <testcase name="C-whole-samples a compact body holds whole samples" classname="sigconform.level-1" time="0" />
  <testcase name="C-block-objects each tag within a data block has a length after it" classname="sigconform.level-1" time="0" />
  <testcase name="C-parameters-tag the parameters object has its tag, and each of its edition's members at most once" classname="sigconform.level-1" time="0" />
  <testcase name="C-parameters-length the lengths in the parameters object are true, and in DER form" classname="sigconform.level-1" time="0" />
  <testcase name="C-parameters-descriptions the channel descriptions fill their object exactly" classname="sigconform.level-1" time="0" />
  <testcase name="C-parameters-reserved the reserved bit of each description in the parameters is clear" classname="sigconform.level-1" time="0" />
  <testcase name="W-body-like-objects a plain compact body does not also read as a body object and extended data" classname="sigconform.level-1" time="0" />
  <testcase name="W-other-parameter the parameters object has only the members that the standard names" classname="sigconform.level-1" time="0" />
  <system-out>Verdict: pass (9 records: 9 passed)
Annex A: pass (by Tables A.2 to A.4 alone)
Laboratory: name: Example laboratory (not a real one)
Laboratory: reference: EXAMPLE-1
Statement: Example pad (simulated; not a real product) 1.0 by Example supplier (not a real company) (delivery/statement.yaml)
Declared: format full, format compact, format compressed, channel X, channel Y, channel T, channel DT, channel F, channel S, technology 1 and 10 more: used by a record
Delivery: 12 files, SHA-256 374dc0fc992699b5ff256049f7e55f6744af7a08fd3542f45d4b72adf630dfff
Delivery: the plan's SHA-256 is 38908075f4b9285a2b9e44b9af6a9a6f7a31feb93a7b54f23aa7603e65cfa5b1
Certificate: SC-35A8-D9C0-488A-A164
Suite: default, up to level 3: 588 rules from Annex A, 118 rules of sigconform's own
Basis: Our tables for ISO/IEC 19794-7:2014 and 19794-11 come from national translations, not from ISO's English text.
Basis: Three rows of Annex A (T-312 to T-314) are missing there, and were reconstructed.
Evidence: writing: source: delivery/pen-data/writing.csv (SHA-256 e77f0910d1b8792248866252f9484e628ef1c280a2e3d36520c585f4ffcd3601)
Evidence: two lines: stimulus: lines
Evidence: circle: stimulus: circle
Attested: R19, R21: confirmed by the supplier, and not tested
Not tested: B-jitter: it needs a capture of a resting pen (--stimulus still)
Assumed: in the set 'writing': the column of contact was taken to be the S of 2014, which is 0 where the pen lands
In no set: 2 other files beside the plan
Claims: full on technology electromagnetic, vendor 0, type 0: certified at levels 1, 2 and 3 (tested: 3 records at levels 1, 2 and 3)
Claims: compact: certified at levels 1, 2 and 3 (tested: 3 records at levels 1, 2 and 3)
Claims: compressed on technology electromagnetic, vendor 0, type 0: certified at levels 1, 2 and 3 (tested: 3 records at levels 1, 2 and 3)
Containers: bzip2 (3 records)
</system-out>
 </testsuite>
 <testsuite name="level 2" tests="529" failures="0" errors="0" skipped="358" time="0.000" timestamp="2026-12-25T17:18:56Z">
  <properties>
   <property name="program-version" value="1.2.0" />
   <property name="program-commit" value="0578e1cb4f05" />
   <property name="suite" value="default" />
   <property name="verdict" value="pass" />
   <property name="annex-a" value="pass" />
   <property name="level-verdict" value="pass" />
   <property name="level-verdict.full" value="pass" />
   <property name="level-verdict.compact" value="pass" />
   <property name="level-verdict.compressed" value="pass" />
   <property name="exit-code" value="0" />
  </properties>
  <testcase name="T-4 record length is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-6 number of representations is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-7 certification flag is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-9 representation length is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-40 X scale bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-41 X minimum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-42 X maximum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-43 X mean bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-44 X deviation bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-45 X constant bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-46 X linear trend bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-48 X scale exponent is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-49 X scale fraction is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-50 X minimum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-51 X maximum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-52 X mean is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-53 X standard deviation is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-54 Y scale bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-55 Y minimum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-56 Y maximum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-57 Y mean bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-58 Y deviation bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-59 Y constant bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-60 Y linear trend bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-62 Y scale exponent is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-63 Y scale fraction is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-64 Y minimum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-65 Y maximum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-66 Y mean is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-67 Y standard deviation is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-68 Z scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-69 Z minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-70 Z maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-71 Z mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-72 Z deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-73 Z constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-74 Z linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-76 Z scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-77 Z scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-78 Z minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-79 Z maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-80 Z mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-81 Z standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-82 VX scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-83 VX minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-84 VX maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-85 VX mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-86 VX deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-87 VX constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-88 VX linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-90 VX scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-91 VX scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-92 VX minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-93 VX maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-94 VX mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-95 VX standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-96 VY scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-97 VY minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-98 VY maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-99 VY mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-100 VY deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-101 VY constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-102 VY linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-104 VY scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-105 VY scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-106 VY minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-107 VY maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-108 VY mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-109 VY standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-110 AX scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-111 AX minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-112 AX maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-113 AX mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-114 AX deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-115 AX constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-116 AX linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-118 AX scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-119 AX scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-120 AX minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-121 AX maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-122 AX mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-123 AX standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-124 AY scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-125 AY minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-126 AY maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-127 AY mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-128 AY deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-129 AY constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-130 AY linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-132 AY scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-133 AY scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-134 AY minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-135 AY maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-136 AY mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-137 AY standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-138 T scale bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-139 T minimum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-140 T maximum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-141 T mean bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-142 T deviation bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-143 T constant bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-144 T linear trend bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-146 T scale exponent is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-147 T scale fraction is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-148 T minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-149 T maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-150 T mean is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-151 T standard deviation is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-152 DT scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-153 DT minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-154 DT maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-155 DT mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-156 DT deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-157 DT constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-158 DT linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-160 DT scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-161 DT scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-162 DT minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-163 DT maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-164 DT mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-165 DT standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-166 F scale bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-167 F minimum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-168 F maximum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-169 F mean bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-170 F deviation bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-171 F constant bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-172 F linear trend bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-174 F scale exponent is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-175 F scale fraction is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-176 F minimum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-177 F maximum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-178 F mean is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-179 F standard deviation is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-180 S scale bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-181 S minimum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-182 S maximum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-183 S mean bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-184 S deviation bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-185 S constant bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-186 S linear trend bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-188 S scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-189 S scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-190 S minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-191 S maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-192 S mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-193 S standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-194 TX scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-195 TX minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-196 TX maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-197 TX mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-198 TX deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-199 TX constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-200 TX linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-202 TX scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-203 TX scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-204 TX minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-205 TX maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-206 TX mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-207 TX standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-208 TY scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-209 TY minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-210 TY maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-211 TY mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-212 TY deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-213 TY constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-214 TY linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-216 TY scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-217 TY scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-218 TY minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-219 TY maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-220 TY mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-221 TY standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-222 A scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-223 A minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-224 A maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-225 A mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-226 A deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-227 A constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-228 A linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-230 A scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-231 A scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-232 A minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-233 A maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-234 A mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-235 A standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-236 E scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-237 E minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-238 E maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-239 E mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-240 E deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-241 E constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-242 E linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-244 E scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-245 E scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-246 E minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-247 E maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-248 E mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-249 E standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-250 R scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-251 R minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-252 R maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-253 R mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-254 R deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-255 R constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-256 R linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-258 R scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-259 R scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-260 R minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-261 R maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-262 R mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-263 R standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-265 number of samples is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-266 X value is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-267 Y value is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-268 Z value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-269 VX value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-270 VY value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-271 AX value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-272 AY value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-273 T value is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-274 DT value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-275 F value is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-276 S value is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-277 TX value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-278 TY value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-279 A value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-280 E value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-281 R value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-285 extended data length is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-289 data block length is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-292 body length is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-293 X value is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-294 Y value is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-295 Z value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-296 VX value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-297 VY value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-298 AX value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-299 AY value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-300 T value is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-301 DT value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-302 F value is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-303 S value is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-304 TX value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-305 TY value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-306 A value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-307 E value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-308 R value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-313 extended data length is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-317 record length is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-318 record length is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-319 number of representations is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-320 number of representations is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-321 certification flag is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-322 representation length is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-323 representation length is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-334 number of quality blocks is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-354 X scale bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-355 X minimum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-356 X maximum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-357 X mean bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-358 X deviation bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-359 X constant bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-360 X linear trend bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-362 X scale exponent is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-363 X scale fraction is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-364 X minimum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-365 X maximum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-366 X mean is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-367 X standard deviation is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-368 Y scale bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-369 Y minimum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-370 Y maximum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-371 Y mean bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-372 Y deviation bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-373 Y constant bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-374 Y linear trend bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-376 Y scale exponent is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-377 Y scale fraction is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-378 Y minimum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-379 Y maximum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-380 Y mean is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-381 Y standard deviation is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-382 Z scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-383 Z minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-384 Z maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-385 Z mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-386 Z deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-387 Z constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-388 Z linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-390 Z scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-391 Z scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-392 Z minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-393 Z maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-394 Z mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-395 Z standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-396 VX scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-397 VX minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-398 VX maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-399 VX mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-400 VX deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-401 VX constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-402 VX linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-404 VX scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-405 VX scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-406 VX minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-407 VX maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-408 VX mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-409 VX standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-410 VY scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-411 VY minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-412 VY maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-413 VY mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-414 VY deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-415 VY constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-416 VY linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-418 VY scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-419 VY scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-420 VY minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-421 VY maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-422 VY mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-423 VY standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-424 AX scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-425 AX minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-426 AX maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-427 AX mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-428 AX deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-429 AX constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-430 AX linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-432 AX scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-433 AX scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-434 AX minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-435 AX maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-436 AX mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-437 AX standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-438 AY scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-439 AY minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-440 AY maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-441 AY mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-442 AY deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-443 AY constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-444 AY linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-446 AY scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-447 AY scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-448 AY minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-449 AY maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-450 AY mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-451 AY standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-452 T scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-453 T minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-454 T maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-455 T mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-456 T deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-457 T constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-458 T linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-460 T scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-461 T scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-462 T minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-463 T maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-464 T mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-465 T standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-466 DT scale bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-467 DT minimum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-468 DT maximum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-469 DT mean bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-470 DT deviation bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-471 DT constant bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-472 DT linear trend bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-474 DT scale exponent is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-475 DT scale fraction is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-476 DT minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-477 DT maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-478 DT mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-479 DT standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-480 F scale bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-481 F minimum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-482 F maximum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-483 F mean bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-484 F deviation bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-485 F constant bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-486 F linear trend bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-488 F scale exponent is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-489 F scale fraction is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-490 F minimum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-491 F maximum is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-492 F mean is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-493 F standard deviation is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-494 S scale bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-495 S minimum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-496 S maximum bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-497 S mean bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-498 S deviation bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-499 S constant bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-500 S linear trend bit is valid" classname="sigconform.level-2" time="0" />
  <testcase name="T-502 S scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-503 S scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-504 S minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-505 S maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-506 S mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-507 S standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-508 TX scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-509 TX minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-510 TX maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-511 TX mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-512 TX deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-513 TX constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-514 TX linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-516 TX scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-517 TX scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-518 TX minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-519 TX maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-520 TX mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-521 TX standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-522 TY scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-523 TY minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-524 TY maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-525 TY mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-526 TY deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-527 TY constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-528 TY linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-530 TY scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-531 TY scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-532 TY minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-533 TY maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-534 TY mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-535 TY standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-536 A scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-537 A minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-538 A maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-539 A mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-540 A deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-541 A constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-542 A linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-544 A scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-545 A scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-546 A minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-547 A maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-548 A mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-549 A standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-550 E scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-551 E minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-552 E maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-553 E mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-554 E deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-555 E constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-556 E linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-558 E scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-559 E scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-560 E minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-561 E maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-562 E mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-563 E standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-564 R scale bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-565 R minimum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-566 R maximum bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-567 R mean bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-568 R deviation bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-569 R constant bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-570 R linear trend bit is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-572 R scale exponent is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-573 R scale fraction is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-574 R minimum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-575 R maximum is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-576 R mean is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-577 R standard deviation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="T-579 number of samples is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-582 compressed data length is true" classname="sigconform.level-2" time="0" />
  <testcase name="T-583 compressed data decompresses to the difference channels" classname="sigconform.level-2" time="0" />
  <testcase name="T-587 extended data length is true" classname="sigconform.level-2" time="0" />
  <testcase name="E07-position X and Y are included" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-samples number of samples is true" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-state S value is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-extended-length extended data length is true" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-end nothing follows the record" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-block-length data block length is true" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-body-length body length is true" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-extension-length extended data length is true" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-record-length record length is true" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-representations number of representations is true" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-representation-length representation length is true" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-events number of events is true" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-pen-turns pen-downs and pen-ups take turns" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-total-time the total time covers all events" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-deviations each deviation is possible with its mean" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-means the means of X and Y lie near the events" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-correlation correlation is valid" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-extended-length extended data length is true" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="C-cbeff-type the CBEFF header names the record that it holds" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="C-calendar the capture day exists in its month" classname="sigconform.level-2" time="0" />
  <testcase name="C-device-type an unnamed device vendor has no device type" classname="sigconform.level-2" time="0" />
  <testcase name="C-time-base T or DT is included" classname="sigconform.level-2" time="0" />
  <testcase name="C-second-channel something besides time is recorded" classname="sigconform.level-2" time="0" />
  <testcase name="C-range-order a channel's minimum is not above its maximum" classname="sigconform.level-2" time="0" />
  <testcase name="C-within-range samples lie within their channel's declared range" classname="sigconform.level-2" time="0" />
  <testcase name="C-mean a channel's stated mean is that of its samples" classname="sigconform.level-2" time="0" />
  <testcase name="C-deviation a channel's stated standard deviation is that of its samples" classname="sigconform.level-2" time="0" />
  <testcase name="C-detrended a trend that is marked as removed is gone" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="C-time-order T never falls" classname="sigconform.level-2" time="0" />
  <testcase name="C-difference-range summed differences stay within what a sample can hold" classname="sigconform.level-2" time="0" />
  <testcase name="C-parameters-limits the limits on the number of samples are well formed" classname="sigconform.level-2" time="0" />
  <testcase name="W-no-samples a representation has samples" classname="sigconform.level-2" time="0" />
  <testcase name="W-no-position X and Y are included" classname="sigconform.level-2" time="0" />
  <testcase name="W-uncalibrated X, Y, T and DT have a scale" classname="sigconform.level-2" time="0" />
  <testcase name="W-implausible-size the writing has the size of handwriting" classname="sigconform.level-2" time="0" />
  <testcase name="W-implausible-year the year of capture is one in which a pen could be recorded" classname="sigconform.level-2" time="0" />
  <testcase name="W-implausible-time time runs at the pace of handwriting" classname="sigconform.level-2" time="0" />
  <testcase name="W-implausible-force the force is one that a hand can put on a pen" classname="sigconform.level-2" time="0" />
  <testcase name="W-channels-disagree channels that follow from each other agree" classname="sigconform.level-2" time="0" />
  <testcase name="W-pen-jump the pen does not jump" classname="sigconform.level-2" time="0" />
  <testcase name="W-time-running T in a compact record holds the time between samples" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="W-time-origin T starts at 0" classname="sigconform.level-2" time="0" />
  <testcase name="W-time-agreement T and DT give the same duration" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="W-first-landing S starts at 0" classname="sigconform.level-2" time="0" />
  <testcase name="W-time-detrended T is not marked as detrended" classname="sigconform.level-2" time="0" />
  <testcase name="W-constant-channel no channel but DT is constant" classname="sigconform.level-2" time="0" />
  <testcase name="W-orientation pen angles come as A with E, or as TX with TY" classname="sigconform.level-2" time="0" />
  <testcase name="W-angle-range scaled angles lie within their ranges" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="W-quality-repeated no two quality blocks name the same algorithm" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record has what it tests">not-applicable: no record has what it tests</skipped>
  </testcase>
  <testcase name="W-event-bounds the first event is a pen-down, and the last a pen-up" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="W-empty-event every event has a type" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="W-double-event no event is both a pen-down and a pen-up" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="W-zero-correlation the correlation is above 0" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="W-sample-limits a compact block keeps to its parameters' sample limits" classname="sigconform.level-2" time="0" />
  <testcase name="W-sample-size the bytes of a compact body repeat from sample to sample" classname="sigconform.level-2" time="0" />
  <testcase name="C-statement the record uses only what the statement declares" classname="sigconform.level-2" time="0" />
  <testcase name="C-encoder-runs the encoder writes a record from reference pen data" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="C-reader-accepts the reader accepts every conforming record" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="C-reader-rejects the reader refuses every record that it cannot read safely" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="C-reader-survives the reader neither crashes nor hangs on any record" classname="sigconform.level-2" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
 </testsuite>
 <testsuite name="level 3" tests="19" failures="0" errors="0" skipped="7" time="0.000" timestamp="2026-12-25T17:18:56Z">
  <properties>
   <property name="program-version" value="1.2.0" />
   <property name="program-commit" value="0578e1cb4f05" />
   <property name="suite" value="default" />
   <property name="verdict" value="pass" />
   <property name="annex-a" value="pass" />
   <property name="level-verdict" value="pass" />
   <property name="level-verdict.full" value="pass" />
   <property name="level-verdict.compact" value="pass" />
   <property name="level-verdict.compressed" value="pass" />
   <property name="exit-code" value="0" />
  </properties>
  <testcase name="T-282 two lines of known length and direction" classname="sigconform.level-3" time="0">
   <system-out>measurements:
delivery/lines/full.bin: representation 1: strokes 2 (allowed: 2)
delivery/lines/full.bin: representation 1: line 1 length 20.04 mm (allowed: 19 to 21 mm)
delivery/lines/full.bin: representation 1: line 1 direction 0.3 degrees (allowed: about 0 degrees)
delivery/lines/full.bin: representation 1: line 1 straightness (band) 0.18 mm (allowed: up to 1 mm)
delivery/lines/full.bin: representation 1: line 1 doubling back 0.07 mm (allowed: up to 1 mm)
delivery/lines/full.bin: representation 1: line 2 length 19.93 mm (allowed: 19 to 21 mm)
delivery/lines/full.bin: representation 1: line 2 direction 89.7 degrees (allowed: about 90 degrees)
delivery/lines/full.bin: representation 1: line 2 straightness (band) 0.16 mm (allowed: up to 1 mm)
delivery/lines/full.bin: representation 1: line 2 doubling back 0 mm (allowed: up to 1 mm)
</system-out>
  </testcase>
  <testcase name="T-283 a circle of known size" classname="sigconform.level-3" time="0">
   <system-out>measurements:
delivery/circle/full.bin: representation 1: strokes 1
delivery/circle/full.bin: representation 1: width 20.16 mm (allowed: 19 to 21 mm)
delivery/circle/full.bin: representation 1: height 19.92 mm (allowed: 19 to 21 mm)
delivery/circle/full.bin: representation 1: width less height 0.24 mm (allowed: -1 to 1 mm)
delivery/circle/full.bin: representation 1: roundness (RMS from the target) 0.044255 mm (allowed: up to 0.5 mm)
delivery/circle/full.bin: representation 1: farthest sample 0.10013 mm (allowed: up to 3 mm)
delivery/circle/full.bin: representation 1: left open 0 degrees (allowed: up to 20 degrees)
delivery/circle/full.bin: representation 1: longest step 6.9 degrees (allowed: up to 45 degrees)
</system-out>
  </testcase>
  <testcase name="T-309 two lines of known length and direction" classname="sigconform.level-3" time="0">
   <system-out>measurements:
delivery/lines/compact.bin: strokes 2 (allowed: 2)
delivery/lines/compact.bin: line 1 length 20.164 mm (allowed: 19 to 21 mm)
delivery/lines/compact.bin: line 1 direction 0.6 degrees (allowed: about 0 degrees)
delivery/lines/compact.bin: line 1 straightness (band) 0.19768 mm (allowed: up to 1 mm)
delivery/lines/compact.bin: line 1 doubling back 0 mm (allowed: up to 1 mm)
delivery/lines/compact.bin: line 2 length 19.966 mm (allowed: 19 to 21 mm)
delivery/lines/compact.bin: line 2 direction 90 degrees (allowed: about 90 degrees)
delivery/lines/compact.bin: line 2 straightness (band) 0 mm (allowed: up to 1 mm)
delivery/lines/compact.bin: line 2 doubling back 0 mm (allowed: up to 1 mm)
</system-out>
  </testcase>
  <testcase name="T-310 a circle of known size" classname="sigconform.level-3" time="0">
   <system-out>measurements:
delivery/circle/compact.bin: strokes 1
delivery/circle/compact.bin: width 20.164 mm (allowed: 19 to 21 mm)
delivery/circle/compact.bin: height 19.768 mm (allowed: 19 to 21 mm)
delivery/circle/compact.bin: width less height 0.39537 mm (allowed: -1 to 1 mm)
delivery/circle/compact.bin: roundness (RMS from the target) 0.073 mm (allowed: up to 0.5 mm)
delivery/circle/compact.bin: farthest sample 0.16219 mm (allowed: up to 3 mm)
delivery/circle/compact.bin: left open 0 degrees (allowed: up to 20 degrees)
delivery/circle/compact.bin: longest step 7.3 degrees (allowed: up to 45 degrees)
</system-out>
  </testcase>
  <testcase name="T-584 two lines of known length and direction" classname="sigconform.level-3" time="0">
   <system-out>measurements:
delivery/lines/compressed.bin: representation 1: strokes 2 (allowed: 2)
delivery/lines/compressed.bin: representation 1: line 1 length 20.04 mm (allowed: 19 to 21 mm)
delivery/lines/compressed.bin: representation 1: line 1 direction 0.3 degrees (allowed: about 0 degrees)
delivery/lines/compressed.bin: representation 1: line 1 straightness (band) 0.18 mm (allowed: up to 1 mm)
delivery/lines/compressed.bin: representation 1: line 1 doubling back 0.07 mm (allowed: up to 1 mm)
delivery/lines/compressed.bin: representation 1: line 2 length 19.93 mm (allowed: 19 to 21 mm)
delivery/lines/compressed.bin: representation 1: line 2 direction 89.7 degrees (allowed: about 90 degrees)
delivery/lines/compressed.bin: representation 1: line 2 straightness (band) 0.16 mm (allowed: up to 1 mm)
delivery/lines/compressed.bin: representation 1: line 2 doubling back 0 mm (allowed: up to 1 mm)
</system-out>
  </testcase>
  <testcase name="T-585 a circle of known size" classname="sigconform.level-3" time="0">
   <system-out>measurements:
delivery/circle/compressed.bin: representation 1: strokes 1
delivery/circle/compressed.bin: representation 1: width 20.16 mm (allowed: 19 to 21 mm)
delivery/circle/compressed.bin: representation 1: height 19.92 mm (allowed: 19 to 21 mm)
delivery/circle/compressed.bin: representation 1: width less height 0.24 mm (allowed: -1 to 1 mm)
delivery/circle/compressed.bin: representation 1: roundness (RMS from the target) 0.044255 mm (allowed: up to 0.5 mm)
delivery/circle/compressed.bin: representation 1: farthest sample 0.10013 mm (allowed: up to 3 mm)
delivery/circle/compressed.bin: representation 1: left open 0 degrees (allowed: up to 20 degrees)
delivery/circle/compressed.bin: representation 1: longest step 6.9 degrees (allowed: up to 45 degrees)
</system-out>
  </testcase>
  <testcase name="E07-lines two lines of known length and direction" classname="sigconform.level-3" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="E07-circle a circle of known size" classname="sigconform.level-3" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-lines two lines of known length and direction" classname="sigconform.level-3" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="C-source-count the record holds the source's samples" classname="sigconform.level-3" time="0" />
  <testcase name="C-source-values each value is the source's" classname="sigconform.level-3" time="0">
   <system-out>measurements:
delivery/writing/compact.bin: allowed difference: S is 1 on the first sample after each stroke
delivery/writing/compact.bin: X: greatest distance from the source 0.095849 mm (allowed: up to 0.19768 mm)
delivery/writing/compact.bin: Y: greatest distance from the source 0.097799 mm (allowed: up to 0.19768 mm)
delivery/writing/compact.bin: T: greatest distance from the source 0 s (allowed: up to 0.01 s)
delivery/writing/compact.bin: T: greatest distance of the running total from the source's clock 0 s (allowed: up to 0.129 s)
delivery/writing/compact.bin: F: greatest distance from the source 0.007874 N (allowed: up to 0.015748 N)
delivery/writing/compact.bin: S: greatest distance from the source 0 (allowed: 0)
delivery/writing/compressed.bin: representation 1: allowed difference: S is 1 on the first sample after each stroke
delivery/writing/compressed.bin: representation 1: X: greatest distance from the source 0 mm (allowed: up to 0.01 mm)
delivery/writing/compressed.bin: representation 1: Y: greatest distance from the source 0 mm (allowed: up to 0.01 mm)
delivery/writing/compressed.bin: representation 1: F: greatest distance from the source 0 N (allowed: up to 0.01 N)
delivery/writing/compressed.bin: representation 1: S: greatest distance from the source 0 (allowed: 0)
delivery/writing/full.bin: representation 1: allowed difference: S is 1 on the first sample after each stroke
delivery/writing/full.bin: representation 1: X: greatest distance from the source 0 mm (allowed: up to 0.01 mm)
delivery/writing/full.bin: representation 1: Y: greatest distance from the source 0 mm (allowed: up to 0.01 mm)
delivery/writing/full.bin: representation 1: T: greatest distance from the source 0 s (allowed: up to 0.01 s)
delivery/writing/full.bin: representation 1: F: greatest distance from the source 0 N (allowed: up to 0.01 N)
delivery/writing/full.bin: representation 1: S: greatest distance from the source 0 (allowed: 0)
</system-out>
  </testcase>
  <testcase name="C-source-channels no channel holds another's values in place of its own" classname="sigconform.level-3" time="0" />
  <testcase name="C-source-constant a constant channel has the source's value" classname="sigconform.level-3" time="0">
   <system-out>measurements:
delivery/writing/compressed.bin: representation 1: DT: greatest distance of the constant from the source 0 s (allowed: up to 0.0001 s)
</system-out>
  </testcase>
  <testcase name="C-source-statistics a channel's mean and deviation are the source's" classname="sigconform.level-3" time="0" />
  <testcase name="P11-source-events the events are those of the source" classname="sigconform.level-3" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="P11-source-features the overall features are those of the source" classname="sigconform.level-3" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
  <testcase name="B-jitter a resting pen's position barely varies" classname="sigconform.level-3" time="0">
   <skipped type="not-tested" message="not-tested: it needs a capture of a resting pen (--stimulus still)">not-tested: it needs a capture of a resting pen (--stimulus still)</skipped>
  </testcase>
  <testcase name="C-source-range a channel's minimum and maximum are the device's range" classname="sigconform.level-3" time="0" />
  <testcase name="C-reader-values the reader gives the record's samples" classname="sigconform.level-3" time="0">
   <skipped type="not-applicable" message="not-applicable: no record is in its format">not-applicable: no record is in its format</skipped>
  </testcase>
 </testsuite>
</testsuites>
