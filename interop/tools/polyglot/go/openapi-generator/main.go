// Makes each call with the client that OpenAPI Generator wrote for the target `go`.
package main

import (
	"context"
	"io"
	"net/http"
	"reflect"

	. "interop/protocol"
)

func invoke(call Call) any {
	newConfiguration, newClient := clients[call.Folder][0], clients[call.Folder][1]
	settings := Apply(newConfiguration)
	settings.Elem().FieldByName("Servers").Index(0).FieldByName("URL").SetString(call.URL)
	settings.Elem().FieldByName("HTTPClient").Set(reflect.ValueOf(&http.Client{Transport: call}))
	start := Method(Apply(newClient, settings.Interface()).Elem().FieldByName("DefaultAPI"), call.ID)
	arguments := []reflect.Value{reflect.ValueOf(context.Background())}
	for index, value := range call.Path {
		arguments = append(arguments, Typed(value, start.Type().In(index+1)))
	}
	request := start.Call(arguments)[0]

	// The request has a setter for each parameter. The body's is named after its type.
	for index := range request.NumMethod() {
		name, setter := request.Type().Method(index).Name, request.Method(index)
		if name == "Execute" {
			continue
		}
		kind := setter.Type().In(0)
		var value []byte
		if name == "Body" || name == kind.Name() && kind.Kind() == reflect.Struct {
			value = call.Body
		}
		for given, text := range call.Parameters {
			if Plain(given) == Plain(name) {
				value = text
			}
		}
		if value != nil {
			request = setter.Call([]reflect.Value{Typed(value, kind)})[0]
		}
	}

	results := Method(request, "Execute").Call(nil)
	if call.IsRaw {
		return string(Must(io.ReadAll(results[1].Interface().(*http.Response).Body)))
	}
	Check(results[2].Interface())
	return results[0].Interface()
}

func main() { AnswerWith(invoke) }
