"""The output transducer: text, rows, other alphabets and explanations."""
