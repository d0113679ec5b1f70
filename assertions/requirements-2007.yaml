version: 1
name: requirements-2007
title: "ISO/IEC 19794-7:2007: requirements, as sigconform derives them from its clauses"
origin: sigconform
formats: [full-2007, compact-2007]
requirements:
  - {id: Q07-1, clause: "5.1", level: 3B, status: M,
     summary: "The axes are Cartesian, with X rising rightward and Y upward"}
  - {id: Q07-2, clause: "5.3", level: 2, status: M,
     summary: "A CBEFF header around the record names owner 257 and the record's type"}
  - {id: Q07-3, clause: "6.1", level: 2, status: M, claim: channels,
     summary: "X and Y are both included"}
  - {id: Q07-4, clause: "6.1", level: 2, status: M,
     summary: "T or DT is included"}
  - {id: Q07-5, clause: "6.8", level: 3B, status: M,
     summary: "S tells contact from no contact"}
  - {id: Q07-6, clause: "7.3.2", level: 1, status: M, formats: [full-2007],
     summary: "The record opens with SDI and a NUL"}
  - {id: Q07-7, clause: "7.3.3", level: 1, status: M, formats: [full-2007],
     summary: "The version field reads a space, 10 and a NUL"}
  - {id: Q07-8, clause: "7.3.1", level: 1, status: M, formats: [full-2007],
     summary: "The header is whole: an inclusion field, then each included channel's preamble and flagged attributes"}
  - {id: Q07-9, clause: "7.3.4.1", level: 3A, status: M, every_channel: true,
     summary: "The inclusion bits name the channels that the record really holds"}
  - {id: Q07-10, clause: "7.3.4.2", level: 1, status: M,
     summary: "The last bit of every description's preamble is clear"}
  - {id: Q07-11, clause: "7.3.4.2", level: 3A, status: M, claim: constants,
     summary: "The reciprocal of a constant channel's scale gives its value",
     subject: {holds: "channel.constant and channel.has_scale", name: "a constant channel with a scale"}}
  - {id: Q07-12, clause: "7.3.4.3", level: 1, status: O, claim: scales,
     summary: "A scale has 5 bits of exponent and 11 of fraction"}
  - {id: Q07-13, clause: "7.3.4.3", level: 3A, status: O, claim: scales, every_channel: true,
     summary: "Dividing a sample value by the scale gives metres, seconds, newtons or degrees",
     subject: {holds: "channel.has_scale and not channel.constant", name: "values with a scale"}}
  - {id: Q07-14, clause: "7.3.4.4", level: 3A, status: O, claim: ranges,
     summary: "The minimum and the maximum state what the device can deliver, coded as samples are",
     subject: {holds: "channel.has_minimum or channel.has_maximum", name: "a minimum or a maximum"}}
  - {id: Q07-15, clause: "7.3.4.5", level: 2, status: O, claim: means,
     summary: "The mean field holds the samples' mean, rounded",
     subject: {holds: "channel.has_mean and not channel.constant", name: "a mean of stored values"}}
  - {id: Q07-16, clause: "7.3.4.5", level: 2, status: O, claim: deviations,
     summary: "The deviation field holds the samples' standard deviation, rounded",
     subject: {holds: "channel.has_deviation and not channel.constant", name: "a deviation of stored values"}}
  - {id: Q07-17, clause: "7.3.4.3", level: 3A, status: O, claim: means,
     summary: "Dividing the mean and the deviation by the scale gives physical values",
     subject: {holds: "(channel.has_mean or channel.has_deviation) and channel.has_scale and not channel.constant",
               name: "a mean or deviation of stored values with a scale"}}
  - {id: Q07-18, clause: "7.3.5", level: 1, status: M, formats: [full-2007],
     summary: "The reserved byte is zero"}
  - {id: Q07-19, clause: "7.4.1", level: 1, status: M, formats: [full-2007],
     summary: "Only the top bit of the body preamble may be set"}
  - {id: Q07-20, clause: "7.4.2", level: 2, status: M, formats: [full-2007],
     summary: "The three-byte sample count matches the samples"}
  - {id: Q07-21, clause: "7.4.2", level: 1, status: M, formats: [full-2007],
     summary: "A sample holds the included channels that are not constant, two bytes each but for S"}
  - {id: Q07-22, clause: "7.4.2", level: 2, status: M,
     summary: "The tip state is a single byte of 0 or 1"}
  - {id: Q07-23, clause: "7.4.3", level: 2, status: M, formats: [full-2007],
     summary: "Announced extended data has a two-byte length that matches it"}
  - {id: Q07-24, clause: "7.4.1", level: 2, status: M, formats: [full-2007],
     summary: "Nothing follows the samples but announced extended data"}
  - {id: Q07-25, clause: "6.5", level: 2, status: M, formats: [full-2007],
     summary: "T counts from the first sample, and so never falls"}
  - {id: Q07-26, clause: "8.2.1", level: 1, status: M, formats: [compact-2007],
     summary: "The parameters object is tagged B1, holds the objects 81 and 82, and has its lengths in DER"}
  - {id: Q07-27, clause: "8.2.2", level: 1, status: M, formats: [compact-2007],
     summary: "The parameters describe the included channels in order, with one-byte attributes beside the scale"}
  - {id: Q07-28, clause: "8.2.3", level: 2, status: M, formats: [compact-2007],
     summary: "A greatest number of samples, if given, is an unsigned integer"}
  - {id: Q07-29, clause: "8.3", level: 1, status: M, formats: [compact-2007],
     summary: "The block is tagged 7F2E if it has extended data, and 5F2E if not"}
  - {id: Q07-30, clause: "8.3", level: 2, status: M, formats: [compact-2007],
     summary: "The block's length is true and coded in DER"}
  - {id: Q07-31, clause: "8.3", level: 1, status: M, formats: [compact-2007],
     summary: "Beside extended data, the body is an object tagged 81"}
  - {id: Q07-32, clause: "8.3", level: 1, status: M, formats: [compact-2007],
     summary: "Extended data comes after the body, as an object tagged 82 or A2"}
  - {id: Q07-33, clause: "8.4", level: 1, status: M, formats: [compact-2007],
     summary: "A compact body consists of whole samples, one byte a value"}
  - {id: Q07-34, clause: "7.3.4.2", level: 2, status: M,
     summary: "Preamble bit 2 flags that a linear trend was taken out",
     subject: {holds: "channel.detrended and not channel.constant and channel.name != 'T'",
               name: "values whose trend is marked as removed"}}
