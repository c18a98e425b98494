;; Lex order for k of n <= 16 elements, with a whole item in one 16-byte vector.
;; batch.ts lays out the tables that are read here.
(module
  (memory (export "memory") 4)

  (func (export "rank") (param $items i32) (param $ranks i32) (param $count i32) (result i32)
    (local $done i32) (local $item v128) (local $low v128) (local $high v128)
    (local $usedLow v128) (local $usedHigh v128) (local $sums v128) (local $zero v128)
    (block $stop
      (loop $next
        (local.set $item (v128.load (local.get $items)))

        ;; Each element as one bit of a 16-bit mask, held as a low byte and a high byte.
        (local.set $low (i8x16.swizzle (v128.load (i32.const 96)) (local.get $item)))
        (local.set $high (i8x16.swizzle (v128.load (i32.const 112)) (local.get $item)))

        ;; The mask of all earlier elements: a shift by one place, then unions over 1, 2, 4 and 8.
        (local.set $usedLow
          (i8x16.shuffle 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 (local.get $zero) (local.get $low)))
        (local.set $usedHigh
          (i8x16.shuffle 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 (local.get $zero) (local.get $high)))
        (local.set $usedLow (v128.or (local.get $usedLow)
          (i8x16.shuffle 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 (local.get $zero) (local.get $usedLow))))
        (local.set $usedHigh (v128.or (local.get $usedHigh)
          (i8x16.shuffle 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 (local.get $zero) (local.get $usedHigh))))
        (local.set $usedLow (v128.or (local.get $usedLow)
          (i8x16.shuffle 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 (local.get $zero) (local.get $usedLow))))
        (local.set $usedHigh (v128.or (local.get $usedHigh)
          (i8x16.shuffle 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 (local.get $zero) (local.get $usedHigh))))
        (local.set $usedLow (v128.or (local.get $usedLow)
          (i8x16.shuffle 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 (local.get $zero) (local.get $usedLow))))
        (local.set $usedHigh (v128.or (local.get $usedHigh)
          (i8x16.shuffle 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 (local.get $zero) (local.get $usedHigh))))
        (local.set $usedLow (v128.or (local.get $usedLow)
          (i8x16.shuffle 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 (local.get $zero) (local.get $usedLow))))
        (local.set $usedHigh (v128.or (local.get $usedHigh)
          (i8x16.shuffle 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 (local.get $zero) (local.get $usedHigh))))

        ;; An element that is used already, or above n - 1, in one of the first k places.
        (br_if $stop (v128.any_true (v128.and (v128.load (i32.const 16))
          (v128.or (i8x16.sub_sat_u (local.get $item) (v128.load (i32.const 32)))
            (v128.or (v128.and (local.get $low) (local.get $usedLow))
              (v128.and (local.get $high) (local.get $usedHigh)))))))

        ;; A Lehmer digit is the element less the smaller ones used.
        (local.set $sums (i8x16.sub (local.get $item) (i8x16.add
          (i8x16.popcnt (v128.and (local.get $usedLow)
            (i8x16.swizzle (v128.load (i32.const 128)) (local.get $item))))
          (i8x16.popcnt (v128.and (local.get $usedHigh)
            (i8x16.swizzle (v128.load (i32.const 144)) (local.get $item)))))))

        ;; Digits join into the values of pairs, then of fours, then of the whole.
        (local.set $sums (i32x4.dot_i16x8_s (v128.load (i32.const 80)) (i16x8.add
          (i16x8.mul (v128.load (i32.const 48)) (i16x8.shr_u (i16x8.shl (local.get $sums) (i32.const 8)) (i32.const 8)))
          (i16x8.mul (v128.load (i32.const 64)) (i16x8.shr_u (local.get $sums) (i32.const 8))))))
        (local.set $sums (f64x2.add
          (f64x2.mul (v128.load (i32.const 160)) (f64x2.convert_low_i32x4_s (local.get $sums)))
          (f64x2.mul (v128.load (i32.const 176)) (f64x2.convert_low_i32x4_s
            (i8x16.shuffle 8 9 10 11 12 13 14 15 8 9 10 11 12 13 14 15 (local.get $sums) (local.get $sums))))))
        (f64.store (local.get $ranks)
          (f64.add (f64x2.extract_lane 0 (local.get $sums)) (f64x2.extract_lane 1 (local.get $sums))))

        (local.set $items (i32.add (local.get $items) (i32.load (i32.const 0))))
        (local.set $ranks (i32.add (local.get $ranks) (i32.const 8)))
        (br_if $next (i32.lt_u (local.tee $done (i32.add (local.get $done) (i32.const 1))) (local.get $count)))))
    (local.get $done))

  ;; Each group of digits picks a stored rearrangement, and the item is their composition.
  (func (export "unrank") (param $items i32) (param $ranks i32) (param $count i32) (result i32)
    (local $done i32) (local $rank f64) (local $size f64) (local $scale f64) (local $fraction i64)
    (local $group i32) (local $table i32) (local $radix i32) (local $item v128)
    (local.set $size (f64.load (i32.const 8)))
    (local.set $scale (f64.div (f64.const 0x1p51) (local.get $size)))
    (block $stop
      (loop $next
        (local.set $rank (f64.load (local.get $ranks)))
        (br_if $stop (f64.ne (f64.trunc (f64.abs (local.get $rank))) (local.get $rank)))
        (br_if $stop (f64.ge (local.get $rank) (local.get $size)))

        ;; (rank + 1/2) / size in 51 bits, so that multiplying yields the digits and nothing divides.
        ;; The half leaves a margin of 2^51 / (2 * 16!) = 53 units for the rounding.
        (local.set $fraction (i64.and (i64.const 0xfffffffffffff) (i64.reinterpret_f64 (f64.add (f64.const 0x1p52)
          (f64.mul (f64.add (local.get $rank) (f64.const 0.5)) (local.get $scale))))))
        (local.set $item (v128.load (i32.const 192)))
        (local.set $group (i32.const 208))
        (local.set $table (i32.const 256))
        (local.set $radix (i32.load (i32.const 208)))
        (loop $groups
          (local.set $fraction (i64.mul (i64.and (local.get $fraction) (i64.const 0x7ffffffffffff))
            (i64.extend_i32_u (local.get $radix))))
          (local.set $item (i8x16.swizzle (local.get $item) (v128.load (i32.add (local.get $table)
            (i32.shl (i32.wrap_i64 (i64.shr_u (local.get $fraction) (i64.const 51))) (i32.const 4))))))
          (local.set $table (i32.add (local.get $table) (i32.shl (local.get $radix) (i32.const 4))))
          (br_if $groups (local.tee $radix
            (i32.load (local.tee $group (i32.add (local.get $group) (i32.const 4)))))))
        (v128.store (local.get $items) (local.get $item))

        (local.set $items (i32.add (local.get $items) (i32.load (i32.const 0))))
        (local.set $ranks (i32.add (local.get $ranks) (i32.const 8)))
        (br_if $next (i32.lt_u (local.tee $done (i32.add (local.get $done) (i32.const 1))) (local.get $count)))))
    (local.get $done)))
