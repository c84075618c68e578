package quat_test

import (
	"bytes"
	"encoding/gob"
	"encoding/json"
	"errors"
	"fmt"
	"log"

	"github.com/quat/quat"
)

func ExampleQuat_Format() {
	q := quat.Quat{W: 1, X: 2, Y: -3, Z: 0.5}
	fmt.Printf("%v\n%.2f\n%#v\n", q, q, q)
	// Output:
	// (1+2i-3j+0.5k)
	// (1.00+2.00i-3.00j+0.50k)
	// quat.Quat{W:1, X:2, Y:-3, Z:0.5}
}

func ExampleQuat_json() {
	text, _ := json.Marshal(quat.Quat{W: 0.8, Y: 0.6})
	fmt.Println(string(text))
	// Output:
	// {"w":0.8,"x":0,"y":0.6,"z":0}
}

// Decode a gob into a zero value. Package gob leaves out zeros, so what was there before stays.
func ExampleQuat_gob() {
	halfTurn := quat.Quat{X: 0.36, Y: 0.48, Z: -0.8}
	for _, q := range []quat.Quat{{}, quat.Identity()} {
		var stored bytes.Buffer
		if err := errors.Join(gob.NewEncoder(&stored).Encode(halfTurn), gob.NewDecoder(&stored).Decode(&q)); err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%.0f° off\n", q.AngleTo(halfTurn)/quat.Degree)
	}
	// Output:
	// 0° off
	// 90° off
}

func ExampleParse() {
	fmt.Println(quat.Parse("0.5k - i + 2"))
	_, err := quat.Parse("1, 0, 0, 0")
	fmt.Println(err)
	// Output:
	// (2-1i+0j+0.5k) <nil>
	// quat: invalid input: parsing "1, 0, 0, 0": the order of a bare list could be wxyz or xyzw; write it as 1+2i+3j+4k
}

// Read an orientation as ros2 topic echo prints it, and as a YAML file holds it.
func ExampleParse_ros() {
	for _, text := range []string{
		"orientation:\n  x: 0.2\n  y: -0.4\n  z: 0.4\n  w: -0.8\n---\n",
		"orientation: {x: 0.2, y: -0.4, z: 0.4, w: -0.8} # of the camera",
	} {
		q, err := quat.Parse(text) // "(1+2i-3j+0.5k)", a JSON object, or YAML from ROS
		fmt.Println(q, err)
	}
	// Output:
	// (-0.8+0.2i-0.4j+0.4k) <nil>
	// (-0.8+0.2i-0.4j+0.4k) <nil>
}

// Read JSON strictly. Package encoding/json takes a missing key as 0, and so
// reads the second text as a half turn.
func ExampleParse_json() {
	fmt.Println(quat.Parse(`{"x": 0, "y": 0, "z": 0.6, "w": 0.8}`))
	_, err := quat.Parse(`{"x":0,"y":0,"z":0.1}`)
	fmt.Println(err)
	// Output:
	// (0.8+0i+0j+0.6k) <nil>
	// quat: invalid input: parsing "{\"x\":0,\"y\":0,\"z\":0.1}": missing label "w"
}

// Read an order from a setting or a file's header.
func ExampleParseOrder() {
	fmt.Println(quat.ParseOrder("ZXY|Extrinsic"))
	// Output:
	// ZXY|Extrinsic <nil>
}

// Read the axes and the Euler order of a sensor from its settings. Keep them as strings there:
// a Frames takes any text from JSON, and lower case then panics in Convert.
func ExampleParseFrames() {
	var settings struct{ World, Body, Order string }
	if err := json.Unmarshal([]byte(`{"world": "ned", "body": "frd", "order": "ZYX"}`), &settings); err != nil {
		log.Fatal(err)
	}

	frames, framesErr := quat.ParseFrames(settings.World, settings.Body)
	order, orderErr := quat.ParseOrder(settings.Order)
	if err := errors.Join(framesErr, orderErr); err != nil {
		log.Fatal(err)
	}

	fmt.Println(frames, order)
	_, err := quat.ParseFrames("ENU", "RUF")
	fmt.Println(err)
	// Output:
	// {NED FRD} ZYX
	// quat: invalid input: invalid Frames: World ENU and Body RUF differ in hand
}
