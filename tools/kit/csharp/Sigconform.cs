// Conformance tests for signature records, for your own unit tests. Add this file to your test project:
//
//     using (var s = new Sigconform.Client()) { s.AssertConforms(record); }
//
// It runs the program that the variable SIGCONFORM names, or else the sigconform on the PATH. It needs C# 7.
#pragma warning disable 8600, 8601, 8602, 8603, 8604, 8618, 8619, 8625 // C# 7 cannot mark what may be null

using System;
using System.Collections;
using System.Collections.Generic;
using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text;

namespace Sigconform
{
    using JsonObject = Dictionary<string, object>;

    /// <summary>The program could not be started, ended, or refused a request. A faulty record is never this.</summary>
    public sealed class SigconformException : Exception
    {
        internal SigconformException(string message, Exception cause = null) : base(message, cause) { }
    }

    /// <summary>A failed assertion. Its message shows the cause, the byte and the hint.</summary>
    public sealed class ConformanceException : Exception
    {
        internal ConformanceException(Result result) : base(result.Text) { Result = result; }

        public Result Result { get; }
    }

    /// <summary>The outcome of a check, an inspection or the probes.</summary>
    public sealed class Result
    {
        internal Result(JsonObject answer) { Answer = answer; }

        /// <summary>The program's whole answer. Each number is a double.</summary>
        public IReadOnlyDictionary<string, object> Answer { get; }

        public bool Passed => (bool)Answer["passed"];

        /// <summary>It is "pass", "fail" or "inconclusive".</summary>
        public string Verdict => (string)Answer["verdict"];

        /// <summary>As on the terminal.</summary>
        public string Text => (string)Answer["text"];

        /// <summary>As in the JSON report, with keys such as "id", "offset", "message" and "hint".</summary>
        public IReadOnlyList<IReadOnlyDictionary<string, object>> Findings =>
            (Answer.ContainsKey("records") ? (List<object>)Answer["records"] : new List<object>())
                .SelectMany(each => (List<object>)((JsonObject)each)["findings"]).Cast<JsonObject>().ToList();

        public override string ToString() => Text;
    }

    /// <summary>Made-up writing for an encoder, in mm, s, N and degrees. pen["X"] is the column of X.</summary>
    public sealed class PenData
    {
        internal PenData(JsonObject probe)
        {
            Name = (string)probe["name"];
            Csv = (string)probe["source"];
            Columns = ((JsonObject)probe["columns"])
                .ToDictionary(each => each.Key, each => ((List<object>)each.Value).Cast<double>().ToArray());
        }

        public string Name { get; }
        public string Csv { get; }
        public IReadOnlyDictionary<string, double[]> Columns { get; }
        public double[] this[string channel] => Columns[channel];
    }

    /// <summary>
    /// One running program, which several threads may share. Options are the keys of a request to
    /// <c>sigconform pipe</c>, as in <c>new { source = csv, strict = true }</c>.
    /// </summary>
    public sealed class Client : IDisposable
    {
        private readonly Pipe pipe;

        public Client(string program = null)
        {
            program = program ?? Environment.GetEnvironmentVariable("SIGCONFORM");
            pipe = new Pipe(string.IsNullOrEmpty(program) ? "sigconform" : program);
        }

        public void Dispose() => pipe.Close();

        public Result Check(byte[] record, object options = null) =>
            new Result(Ask(new { op = "check", record }, options));

        /// <summary>The text shows every field. The answer also has "samples" as CSV.</summary>
        public Result Inspect(byte[] record, object options = null) =>
            new Result(Ask(new { op = "inspect", record }, options));

        /// <summary>A conforming record, from pen data as text.</summary>
        public byte[] Encode(string source, object options = null) =>
            RecordIn(Ask(new { op = "encode", source }, options));

        /// <summary>The record that was meant, if known mistakes explain this one.</summary>
        public byte[] Repair(byte[] record, object options = null) =>
            RecordIn(Ask(new { op = "repair", record }, options));

        /// <summary>Calls the encoder on each probe. It returns a record, or refuses by throwing.</summary>
        public Result ProbeEncoder(Func<PenData, byte[]> encoder, object options = null) =>
            Probe(Ask(new { op = "probe", program = "encoder" }, options),
                  probe => new { record = encoder(new PenData(probe)) });

        /// <summary>
        /// Calls the reader on each probe. It returns each channel's values in real units, or refuses by throwing.
        /// </summary>
        public Result ProbeReader(string format, Func<byte[], IDictionary<string, double[]>> reader,
                                  object options = null) =>
            Probe(Ask(new { op = "probe", program = "reader", format }, options), probe =>
            {
                var samples = reader(RecordIn(probe));
                if (samples == null) return null;
                bool wanted = (bool)probe["wants_samples"];
                return new { samples = samples.Where(_ => wanted).ToDictionary(each => each.Key, each => each.Value) };
            });

        public void AssertConforms(byte[] record, object options = null) => Demand(Check(record, options));

        public void AssertEncoder(Func<PenData, byte[]> encoder, object options = null) =>
            Demand(ProbeEncoder(encoder, options));

        public void AssertReader(string format, Func<byte[], IDictionary<string, double[]>> reader,
                                 object options = null) =>
            Demand(ProbeReader(format, reader, options));

        private JsonObject Ask(object request, object options)
        {
            JsonObject all = Json.Members(options);
            foreach (var member in Json.Members(request)) all[member.Key] = member.Value;
            return pipe.Ask(all);
        }

        private Result Probe(JsonObject answer, Func<JsonObject, object> call)
        {
            while (answer.ContainsKey("probe"))
            {
                object reply;
                try
                {
                    reply = call((JsonObject)answer["probe"]);
                }
                catch (OutOfMemoryException error)
                {
                    reply = new { crashed = Description(error) };
                }
                catch (Exception error)
                {
                    reply = new { refused = Description(error) };
                }
                answer = Ask(new { op = "answer", session = answer["session"] }, reply);
            }
            return new Result(answer);
        }

        /// <summary>The exception and its stack, down to where the callback was called.</summary>
        private static string Description(Exception error) =>
            string.Join("\n", error.ToString().Split('\n').TakeWhile(line => !line.Contains(" Sigconform.Client")));

        private static byte[] RecordIn(JsonObject answer) => Convert.FromBase64String((string)answer["record"]);

        private static void Demand(Result result)
        {
            if (!result.Passed) throw new ConformanceException(result);
        }
    }

    /// <summary>Exchanges lines with the program. If it dies, that request fails and the next starts it again.</summary>
    internal sealed class Pipe
    {
        private const int MostWordsKept = 2000;
        private readonly string program;
        private readonly object turn = new object();
        private readonly StringBuilder said = new StringBuilder();
        private Process child;
        private bool closed;

        public Pipe(string program)
        {
            this.program = program;
            Start();
        }

        public JsonObject Ask(JsonObject request)
        {
            var line = new StringBuilder();
            Json.Write(request, line);
            var answer = (JsonObject)new Json(Exchange(Encoding.ASCII.GetBytes(line.Append('\n').ToString()))).Value();
            if (answer.ContainsKey("error")) throw new SigconformException((string)answer["error"]);
            return answer;
        }

        public void Close()
        {
            lock (turn)
            {
                closed = true;
                if (child != null) End();
            }
        }

        private void Start()
        {
            try
            {
                child = Process.Start(new ProcessStartInfo(program, "pipe")
                {
                    UseShellExecute = false,
                    CreateNoWindow = true,
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                });
            }
            catch (Win32Exception error)
            {
                throw new SigconformException(
                    $"Cannot start {program}. Take the program for your system from sigconform's release, and put it " +
                    "on the PATH as sigconform, or name it in the variable SIGCONFORM.", error);
            }
            lock (said) said.Clear();
            child.ErrorDataReceived += (sender, line) => Keep(line.Data);
            child.BeginErrorReadLine();
        }

        private void Keep(string line)
        {
            lock (said) said.Append('\n').Append(line).Remove(0, Math.Max(0, said.Length - MostWordsKept));
        }

        private string Exchange(byte[] line)
        {
            lock (turn)
            {
                if (closed) throw new ObjectDisposedException(nameof(Client));
                if (child == null) Start();
                IOException cause = null;
                try
                {
                    child.StandardInput.BaseStream.Write(line, 0, line.Length);
                    child.StandardInput.BaseStream.Flush();
                    for (string received; (received = child.StandardOutput.ReadLine()) != null; Keep(received))
                    {
                        if (received.FirstOrDefault() == '{' && received[received.Length - 1] == '}') return received;
                    }
                }
                catch (IOException error)
                {
                    cause = error;
                }
                int code = End();
                lock (said) throw new SigconformException($"{program} ended with the code {code}.{said}".Trim(), cause);
            }
        }

        /// <summary>The program ends when its input does. Returns its exit code.</summary>
        private int End()
        {
            using (Process ending = child)
            {
                child = null;
                try
                {
                    ending.StandardInput.Close();
                }
                catch (IOException)
                {
                    // It has stopped reading.
                }
                if (!ending.WaitForExit(5000)) ending.Kill();
                ending.WaitForExit();
                return ending.ExitCode;
            }
        }
    }

    /// <summary>As much JSON as the pipe needs, since .NET Framework and Mono have none of their own.</summary>
    internal sealed class Json
    {
        private static readonly CultureInfo Plain = CultureInfo.InvariantCulture;
        private readonly string text;
        private int at;

        /// <summary>For the program's answers, which have no spaces between their parts.</summary>
        public Json(string text) { this.text = text; }

        /// <summary>Of a dictionary, or else the properties of any object.</summary>
        public static JsonObject Members(object value)
        {
            if (value == null) return new JsonObject();
            var dictionary = value as IDictionary;
            return dictionary != null
                ? dictionary.Keys.Cast<object>().ToDictionary(key => $"{key}", key => dictionary[key])
                : value.GetType().GetProperties().ToDictionary(each => each.Name, each => each.GetValue(value));
        }

        /// <summary>In ASCII. Bytes become base64.</summary>
        public static void Write(object value, StringBuilder line)
        {
            if (value == null) line.Append("null");
            else if (value is bool) line.Append((bool)value ? "true" : "false");
            else if (value is byte[]) line.Append('"').Append(Convert.ToBase64String((byte[])value)).Append('"');
            else if (value is string || value is FileSystemInfo) WriteText(value.ToString(), line);
            else if (value is IConvertible) WriteNumber(Convert.ToDouble(value, Plain), line);
            else if (value is IEnumerable && !(value is IDictionary)) WriteList((IEnumerable)value, line);
            else WriteObject(Members(value), line);
        }

        public object Value()
        {
            if (Takes("\"")) return RestOfText();
            if (Takes("{"))
            {
                var members = new JsonObject();
                for (; !Takes("}"); Takes(","))
                {
                    string key = (string)Value();
                    Takes(":");
                    members[key] = Value();
                }
                return members;
            }
            if (Takes("["))
            {
                var items = new List<object>();
                for (; !Takes("]"); Takes(",")) items.Add(Value());
                return items;
            }
            if (Takes("null")) return null;
            if (Takes("true")) return true;
            if (Takes("false")) return false;
            int start = at;
            while (",]}".IndexOf(text[at]) < 0) at++;
            return double.Parse(text.Substring(start, at - start), Plain);
        }

        private static void WriteNumber(double number, StringBuilder line) =>
            line.Append(double.IsNaN(number) || double.IsInfinity(number) ? "null" : number.ToString("R", Plain));

        private static void WriteText(string text, StringBuilder line)
        {
            line.Append('"');
            foreach (char c in text)
            {
                if (c >= ' ' && c <= '~' && c != '"' && c != '\\') line.Append(c);
                else line.Append("\\u").Append(((int)c).ToString("x4", Plain));
            }
            line.Append('"');
        }

        private static void WriteList(IEnumerable items, StringBuilder line)
        {
            int start = line.Append('[').Length;
            foreach (object item in items) Write(item, line.Append(line.Length == start ? "" : ","));
            line.Append(']');
        }

        private static void WriteObject(JsonObject members, StringBuilder line)
        {
            int start = line.Append('{').Length;
            foreach (var member in members)
            {
                WriteText(member.Key, line.Append(line.Length == start ? "" : ","));
                Write(member.Value, line.Append(':'));
            }
            line.Append('}');
        }

        private bool Takes(string expected)
        {
            bool found = string.CompareOrdinal(text, at, expected, 0, expected.Length) == 0;
            at += found ? expected.Length : 0;
            return found;
        }

        private string RestOfText()
        {
            var plain = new StringBuilder();
            for (char c = text[at++]; c != '"'; c = text[at++])
            {
                if (c != '\\') plain.Append(c);
                else if (Takes("u")) plain.Append((char)Convert.ToInt32(text.Substring((at += 4) - 4, 4), 16));
                else plain.Append("\"\\/\b\f\n\r\t"["\"\\/bfnrt".IndexOf(text[at++])]);
            }
            return plain.ToString();
        }
    }
}
