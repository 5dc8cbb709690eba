// Runs NSwag and the C# compiler for every trial in one process, and makes each call with the generated client.
using System;
using System.IO;
using System.Linq;
using System.Net.Http;
using System.Net.Http.Headers;
using System.Reflection;
using System.Text.RegularExpressions;
using System.Threading;
using System.Threading.Tasks;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using NSwag.Commands;

var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
    .Select(path => MetadataReference.CreateFromFile(path)).ToArray();
var answers = Console.Out;
Console.SetOut(Console.Error);
Assembly generated = null;

while (Console.ReadLine() is string line)
{
    var answer = new JObject();
    try
    {
        var request = JObject.Parse(line);
        if (request.ContainsKey("file")) generated = await Build((string)request["file"], (string)request["folder"], (string)request["hook"]);
        else answer["result"] = await Invoke(request);
    }
    catch (Exception error)
    {
        answer["error"] = $"{error.Message} {error.InnerException?.Message}";
    }
    answers.WriteLine(answer.ToString(Formatting.None));
}

async Task<Assembly> Build(string file, string folder, string hook)
{
    var output = Path.Combine(folder, "Client.cs");
    var command = new[] { "openapi2csclient", $"/input:{file}", $"/output:{output}", "/namespace:MyNamespace", "/OperationGenerationMode:SingleClientFromOperationId" };
    // An interactive host would ask for a missing setting on standard input.
    if (await new NSwagCommandProcessor(new NConsole.ConsoleHost(false)).ProcessAsync(command) != 0) throw new Exception("NSwag failed");
    var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
    var sources = new[] { File.ReadAllText(output), hook }.Select(text => CSharpSyntaxTree.ParseText(text));
    using var image = new MemoryStream();
    var result = CSharpCompilation.Create($"Client{Guid.NewGuid():N}", sources, libraries, options).Emit(image);
    if (!result.Success) throw new Exception(string.Join(" ", result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error)));
    return Assembly.Load(image.ToArray());
}

async Task<JToken> Invoke(JObject call)
{
    using var http = new HttpClient(new AddHeaders((JObject)call["headers"]));
    var type = generated.GetType("MyNamespace.Client");
    var client = Activator.CreateInstance(type, (string)call["url"], http);
    var method = type.GetMethods().Where(each => Plain(each.Name) == Plain(call["id"] + "Async")).MinBy(each => each.GetParameters().Length);
    var given = ((JObject)call["parameters"]).Properties().ToDictionary(each => Plain(each.Name), each => each.Value);
    given["body"] = call["body"];
    var values = method.GetParameters().Select(each => given.TryGetValue(Plain(each.Name), out var value) ? value?.ToObject(each.ParameterType) : null);
    var task = (Task)method.Invoke(client, values.ToArray());
    await task;
    return JToken.FromObject(task.GetType().GetProperty("Result").GetValue(task));
}

static string Plain(string name) => Regex.Replace(name.ToLowerInvariant(), "[^a-z0-9]", "");

/// <summary>Adds the call's headers to a request.</summary>
class AddHeaders(JObject headers) : DelegatingHandler(new HttpClientHandler { UseProxy = false })
{
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellation)
    {
        foreach (var (name, value) in headers)
        {
            HttpHeaders holder = name == "Content-Type" ? request.Content.Headers : request.Headers;
            holder.Remove(name);
            holder.Add(name, (string)value);
        }
        return base.SendAsync(request, cancellation);
    }
}
