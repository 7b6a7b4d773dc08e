import { Button, FileButton, Group } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { Camera, Upload } from 'lucide-react';
import { type DragEvent, type ReactNode, useRef, useState } from 'react';
import { Hint } from '../../components/text.js';
import { t } from '../../languages/translate.js';
import { largestFileMb } from './uploads.js';

/** Windows knows HEIC only by its ending. */
const accepted = 'application/pdf,image/jpeg,image/png,image/webp,image/heic,.heic';

interface DropZoneProps {
  disabled?: boolean;
  onFiles(files: File[]): void;
}

/** A file that is dropped beside the zone would replace the page. */
function keepPage(event: globalThis.DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

export function DropZone({ disabled, onFiles }: DropZoneProps): ReactNode {
  const [over, setOver] = useState(false);
  const resetChooser = useRef<() => void>(null);
  const resetCamera = useRef<() => void>(null);
  useWindowEvent('dragover', keepPage);
  useWindowEvent('drop', keepPage);

  function take(files: File[]): void {
    if (!disabled && files.length > 0) onFiles(files);
    // Otherwise the same file could not be chosen a second time.
    resetChooser.current?.();
    resetCamera.current?.();
  }

  function drop({ dataTransfer }: DragEvent): void {
    setOver(false);
    take([...dataTransfer.files]);
  }

  return (
    <div
      className="drop-zone"
      data-over={over || undefined}
      onDragOver={() => setOver(!disabled)}
      onDragLeave={() => setOver(false)}
      onDrop={drop}
    >
      <Group gap="xs" justify="center">
        <FileButton
          resetRef={resetCamera}
          accept="image/*"
          capture="environment"
          onChange={(file) => take(file ? [file] : [])}
        >
          {(props) => (
            <Button
              {...props}
              className="touch-only"
              variant="default"
              disabled={disabled}
              leftSection={<Camera size={16} />}
            >
              {t('file.takePhoto')}
            </Button>
          )}
        </FileButton>
        <FileButton resetRef={resetChooser} accept={accepted} multiple onChange={take}>
          {(props) => (
            <Button {...props} variant="default" disabled={disabled} leftSection={<Upload size={16} />}>
              {t('file.choose')}
            </Button>
          )}
        </FileButton>
      </Group>
      <Hint mt={8}>
        <span className="mouse-only">{t('file.drop')} </span>
        {t('file.kinds', { size: largestFileMb })}
      </Hint>
    </div>
  );
}
