package main

import (
	"slices"
	"testing"
)

func TestOnlyTheGyroscopeDrifts(t *testing.T) {
	gyroErrors, filterErrors := track()
	if last, worst := gyroErrors[len(gyroErrors)-1], slices.Max(filterErrors); !(last > 15 && worst < 2) {
		t.Errorf("the gyroscope ends %.2f° off, and the filter is at worst %.2f° off", last, worst)
	}
}
