version: 1
name: requirements-part-11
title: "ISO/IEC 19794-11:2013: requirements, as sigconform derives them from its clauses"
origin: sigconform
formats: [processed]
requirements:
  - {id: Q11-1, clause: "5.1", level: 3B, status: M,
     summary: "X rises rightward and Y upward"}
  - {id: Q11-2, clause: "5.3", level: 2, status: M,
     summary: "A CBEFF header around the record names owner 257 and type 16"}
  - {id: Q11-3, clause: "8.2", level: 1, status: M,
     summary: "The record opens with SPD and a NUL"}
  - {id: Q11-4, clause: "8.2", level: 1, status: M,
     summary: "The version field reads 010 and a NUL"}
  - {id: Q11-5, clause: "8.2", level: 2, status: M,
     summary: "The record length covers every byte of the record"}
  - {id: Q11-6, clause: "8.2", level: 2, status: M,
     summary: "The representation count matches the record, and is not zero"}
  - {id: Q11-7, clause: "8.2", level: 1, status: M,
     summary: "The certification flag is clear"}
  - {id: Q11-8, clause: "8.3.1", level: 1, status: M,
     summary: "A whole header opens every representation"}
  - {id: Q11-9, clause: "8.3.1", level: 2, status: M,
     summary: "The representation length covers its header and its body"}
  - {id: Q11-10, clause: "8.3.1", level: 1, status: M,
     summary: "The date and time of capture have valid codes"}
  - {id: Q11-11, clause: "8.3.1", level: 3C, status: M,
     summary: "The time stamp marks the start of capture, in UTC",
     subject: {holds: "representation.capture.year != 0xFFFF or representation.capture.month != 0xFF
                 or representation.capture.day != 0xFF or representation.capture.hour != 0xFF
                 or representation.capture.minute != 0xFF or representation.capture.second != 0xFF
                 or representation.capture.millisecond != 0xFFFF",
               name: "a known time of capture"}}
  - {id: Q11-12, clause: "8.3.2", level: 1, status: M, claim: technologies,
     summary: "The technology code is one from Table 4"}
  - {id: Q11-13, clause: "8.3.1", level: 3C, status: M, claim: technologies,
     summary: "The technology code describes the device that was used",
     subject: {holds: "representation.device.technology != 0", name: "a known device technology"}}
  - {id: Q11-14, clause: "8.3.1", level: 2, status: M, claim: devices,
     summary: "Two bytes each name the device's vendor and type, and an unnamed vendor has no type"}
  - {id: Q11-15, clause: "8.3.1", level: 3C, status: M,
     summary: "The device's vendor and type have registered numbers",
     subject: {holds: "representation.device.vendor != 0", name: "a number for the device's vendor"}}
  - {id: Q11-16, clause: "8.3.3", level: 1, status: M, claim: quality,
     summary: "A count precedes the quality blocks, whose scores lie from 0 to 100 or are 255"}
  - {id: Q11-17, clause: "8.3.3", level: 3C, status: M,
     summary: "The quality algorithms and their vendors have registered numbers",
     subject: {holds: "quality.vendor != 0 or quality.algorithm != 0", name: "a number for a quality algorithm or its vendor"}}
  - {id: Q11-18, clause: "8.3.4", level: 1, status: M,
     summary: "X, Y, T and F each have a two-byte scale, which is zero if unknown"}
  - {id: Q11-19, clause: "8.3.4", level: 2, status: M,
     summary: "The event count matches the events, and is not zero"}
  - {id: Q11-20, clause: "8.3.4", level: 1, status: M,
     summary: "The moving average spans an odd number of samples"}
  - {id: Q11-21, clause: "8.4", level: 1, status: M,
     summary: "An event holds X, Y, F and T in two bytes each, X and Y offset by 32768"}
  - {id: Q11-22, clause: "8.4", level: 1, status: M,
     summary: "A turning point's kind is given only with that turning point"}
  - {id: Q11-23, clause: "7.2.1, 7.2.2", level: 2, status: M,
     summary: "The pen lands and lifts by turns"}
  - {id: Q11-24, clause: "7.1", level: 2, status: M,
     summary: "Events are listed in the order of their times"}
  - {id: Q11-25, clause: "7.2", level: 3A, status: M, every_channel: true,
     summary: "The events are the signature's pen-downs, pen-ups and turning points, in mm, ms and N once scaled"}
  - {id: Q11-26, clause: "7.3", level: 2, status: M,
     summary: "The total time covers all events"}
  - {id: Q11-27, clause: "7.3, 8.5", level: 2, status: M,
     summary: "The means, deviations and correlation are figures that some signature could have"}
  - {id: Q11-28, clause: "7.3", level: 3A, status: M,
     summary: "The overall features are those of the signature"}
  - {id: Q11-29, clause: "8.6", level: 2, status: M,
     summary: "The two-byte length of the extended data matches that data"}
  - {id: Q11-30, clause: "8.6", level: 1, status: O, claim: extended,
     summary: "The content of extended data is free"}
