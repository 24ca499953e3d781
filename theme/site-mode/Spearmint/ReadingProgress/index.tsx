import React, { useEffect, useRef, type ReactNode } from 'react';
import styles from './styles.module.css';

export default function ReadingProgress(): ReactNode {
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const update = (): void => {
      const room = document.documentElement.scrollHeight - window.innerHeight;
      const share = room > 0 ? Math.min(1, window.scrollY / room) : 0;
      bar.current?.style.setProperty('width', `${share * 100}%`);
    };
    update();
    window.addEventListener('scroll', update);
    return () => window.removeEventListener('scroll', update);
  }, []);
  return <div ref={bar} className={styles.bar} data-chrome="progress" />;
}
