// Makes each call with the client that oapi-codegen wrote.
package main

import (
	"context"
	"encoding/json"
	"net/http"
	"reflect"
	"strings"

	. "interop/protocol"
)

func invoke(call Call) any {
	newClient, withHTTPClient := clients[call.Folder][0], clients[call.Folder][1]
	api := Apply(newClient, call.URL, Apply(withHTTPClient, &http.Client{Transport: call}).Interface())
	// Each media type of the body has a method of its own.
	mediaType := strings.ReplaceAll(call.MediaType, "+", "Plus")
	method := Method(api, call.ID+"With"+mediaType+"BodyWithResponse", call.ID+"WithResponse")

	values := call.Path
	if next := method.Type().In(len(values) + 1); next.Kind() == reflect.Pointer {
		values = append(values, Must(json.Marshal(call.Parameters)))
	}
	if call.Body != nil {
		values = append(values, call.Body)
	}
	arguments := []reflect.Value{reflect.ValueOf(context.Background())}
	for index, value := range values {
		arguments = append(arguments, Typed(value, method.Type().In(index+1)))
	}

	// An overload without a body goes through the method that takes any reader.
	if len(arguments) < method.Type().NumIn()-1 {
		method = Method(api, call.ID+"WithBodyWithResponse")
		arguments = append(arguments, reflect.ValueOf(call.MediaType), reflect.ValueOf(http.NoBody))
	}

	results := method.Call(arguments)
	Check(results[1].Interface())
	response := results[0].Elem()
	if call.IsRaw {
		return string(response.FieldByName("Body").Bytes())
	}
	// Each media type of the response has a field of its own.
	for index := range response.NumField() {
		if strings.HasSuffix(response.Type().Field(index).Name, "JSON200") && !response.Field(index).IsZero() {
			return response.Field(index).Interface()
		}
	}
	panic("the response was not parsed")
}

func main() { AnswerWith(invoke) }
